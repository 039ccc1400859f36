import { ChartColumn, Inbox, LayoutDashboard, Plus, Settings, Users } from 'lucide-react'
import type { ReactNode } from 'react'
import { cn } from '../cn'

const ITEMS = { Overview: LayoutDashboard, Inbox, Customers: Users, Reports: ChartColumn, Settings }

/** A picture of an app's sidebar: nothing in it is a control. */
export function SidebarSample({ className }: { className?: string }): ReactNode {
  return (
    <ul
      className={cn(
        'space-y-1 border-sidebar-border bg-sidebar p-3 text-sm text-sidebar-foreground',
        className,
      )}
    >
      <li className="mb-3 flex items-center gap-2.5 rounded-md bg-sidebar-primary px-3 py-2 font-medium text-sidebar-primary-foreground">
        <Plus className="size-4" /> New report
      </li>
      {Object.entries(ITEMS).map(([label, Icon], index) => (
        <li
          key={label}
          className={cn(
            'flex items-center gap-2.5 rounded-md px-3 py-2',
            index === 0 && 'bg-sidebar-accent font-medium text-sidebar-accent-foreground',
          )}
        >
          <Icon className="size-4" /> {label}
        </li>
      ))}
    </ul>
  )
}
