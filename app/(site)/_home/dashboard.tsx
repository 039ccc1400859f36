import { TrendingUp } from 'lucide-react'
import type { ReactNode } from 'react'
import { AreaChart, BarChart, Legend } from '@/components/ui/brand/charts'
import { SidebarSample } from '@/components/ui/brand/sidebar-sample'
import type { Copy } from './copy'

const MONTHS = ['Jan', 'Mar', 'May', 'Jul', 'Sep', 'Nov']
const SERIES = [
  [30, 38, 34, 48, 45, 60, 55, 68, 64, 80, 76, 92],
  [14, 18, 22, 20, 28, 26, 34, 31, 40, 38, 46, 50],
]

export function Dashboard({
  name,
  stats,
  chart,
}: Pick<Copy, 'stats' | 'chart'> & { name: string }): ReactNode {
  const Chart = chart.kind === 'bar' ? BarChart : AreaChart
  return (
    <figure
      aria-label={`The ${name} dashboard`}
      className="flex overflow-hidden rounded-2xl border bg-card text-card-foreground shadow-2xl ring-8 shadow-primary/15 ring-primary/5"
    >
      <SidebarSample className="w-52 shrink-0 border-r max-md:hidden" />
      <div className="grid min-w-0 flex-1 gap-4 p-4 sm:p-6">
        <dl className="grid gap-4 max-sm:gap-2 sm:grid-cols-3">
          {stats.map(([label, value, change]) => (
            <div
              key={label}
              className="items-center justify-between rounded-lg border px-4 py-3 max-sm:flex sm:py-4"
            >
              <dt className="text-sm text-muted-foreground">{label}</dt>
              <dd className="flex flex-wrap items-baseline justify-between gap-x-3 sm:mt-1">
                <span className="font-heading text-lg font-semibold tracking-tight sm:text-2xl">{value}</span>
                <span className="flex items-center gap-1 text-xs font-medium text-link">
                  <TrendingUp className="size-3" /> {change}
                </span>
              </dd>
            </div>
          ))}
        </dl>
        <div className="grid gap-4 rounded-lg border p-4">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <p className="text-sm font-medium">{chart.title}</p>
            <Legend names={['This year', 'Last year']} />
          </div>
          <Chart label={`${chart.title} by month: rising, and well above last year`} series={SERIES} />
          <div aria-hidden className="flex justify-around text-xs text-muted-foreground">
            {MONTHS.map((month) => (
              <span key={month}>{month}</span>
            ))}
          </div>
        </div>
      </div>
    </figure>
  )
}
