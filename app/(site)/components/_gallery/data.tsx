import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { BarChart, Legend } from '@/components/ui/brand/charts'
import { SidebarSample } from '@/components/ui/brand/sidebar-sample'
import { Label } from '@/components/ui/field'
import { Progress } from '@/components/ui/progress'
import { Switch } from '@/components/ui/switch'
import { Table, TableCell, TableHead, TableRow } from '@/components/ui/table'
import { Tabs } from '@/components/ui/tabs'

const INVOICES = [
  { id: 'INV-1042', status: 'Paid', variant: 'success', amount: '$1,250.00' },
  { id: 'INV-1043', status: 'Pending', variant: 'warning', amount: '$480.00' },
  { id: 'INV-1044', status: 'Overdue', variant: 'destructive', amount: '$2,190.50' },
  { id: 'INV-1045', status: 'Draft', variant: 'secondary', amount: '$96.00' },
] as const
const VISITS = {
  Direct: [62, 74, 81, 95],
  Search: [48, 57, 70, 78],
  Email: [40, 36, 52, 60],
  Social: [24, 42, 38, 47],
  Referral: [16, 22, 30, 34],
}
const USAGE = { Storage: 72, Seats: 92, 'API calls': 38, Exports: 15 }
const NOTIFICATIONS = { 'Weekly summary': true, 'Billing reminders': true, 'Product news': false }

export function TableDemo(): ReactNode {
  return (
    <Table label="Invoices">
      <thead>
        <TableRow>
          <TableHead>Invoice</TableHead>
          <TableHead>Status</TableHead>
          <TableHead className="text-right">Amount</TableHead>
        </TableRow>
      </thead>
      <tbody>
        {INVOICES.map(({ id, status, variant, amount }) => (
          <TableRow key={id}>
            <TableCell className="font-medium">{id}</TableCell>
            <TableCell>
              <Badge variant={variant}>{status}</Badge>
            </TableCell>
            <TableCell className="text-right tabular-nums">{amount}</TableCell>
          </TableRow>
        ))}
      </tbody>
    </Table>
  )
}

export function ChartsDemo(): ReactNode {
  return (
    <>
      <BarChart
        label="Visits by quarter: every source grew, and direct leads"
        series={Object.values(VISITS)}
        className="h-48"
      />
      <Legend names={Object.keys(VISITS)} />
    </>
  )
}

export function TabsDemo(): ReactNode {
  const usage = Object.entries(USAGE).map(([label, value]) => (
    <div key={label} className="grid gap-2 py-2 text-sm">
      <p className="flex justify-between font-medium">
        {label} <span className="text-muted-foreground tabular-nums">{value}%</span>
      </p>
      <Progress aria-label={label} value={value} max={100} />
    </div>
  ))
  const notifications = Object.entries(NOTIFICATIONS).map(([label, on]) => (
    <Label key={label} className="justify-between py-3">
      {label} <Switch defaultChecked={on} />
    </Label>
  ))
  return (
    <Tabs
      label="Account"
      tabs={[
        { label: 'Usage', content: usage },
        { label: 'Notifications', content: notifications },
      ]}
    />
  )
}

export function SidebarDemo(): ReactNode {
  return (
    <div className="flex overflow-hidden rounded-lg border bg-background">
      <SidebarSample className="w-44 shrink-0 border-r" />
      <div className="grid flex-1 grid-rows-[1.5rem_1fr_2fr] gap-3 p-3 *:rounded-md *:bg-muted">
        <div className="w-1/2" />
        <div />
        <div />
      </div>
    </div>
  )
}
