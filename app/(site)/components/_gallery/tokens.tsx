import { Moon, Sun } from 'lucide-react'
import type { ReactNode } from 'react'
import { ThemeScope } from 'next-tincture/components'
import { cn } from '@/components/ui/cn'

const FILLS = {
  background: 'bg-background text-foreground',
  card: 'bg-card text-card-foreground',
  muted: 'bg-muted text-muted-foreground',
  secondary: 'bg-secondary text-secondary-foreground',
  accent: 'bg-accent text-accent-foreground',
  primary: 'bg-primary text-primary-foreground',
  success: 'bg-success text-success-foreground',
  warning: 'bg-warning text-warning-foreground',
  destructive: 'bg-destructive text-destructive-foreground',
  link: 'bg-background text-link',
}

export function ColorsDemo(): ReactNode {
  return (
    <ul className="grid grid-cols-2 gap-3 md:grid-cols-5">
      {Object.entries(FILLS).map(([name, classes]) => (
        <li key={name} className={cn('grid gap-4 rounded-lg border p-3', classes)}>
          <span aria-hidden className="font-heading text-2xl font-semibold">
            Aa
          </span>
          <code className="text-xs">--{name}</code>
        </li>
      ))}
    </ul>
  )
}

function Scope({
  theme,
  label,
  children,
}: {
  theme: 'light' | 'dark'
  label: string
  children?: ReactNode
}): ReactNode {
  return (
    <ThemeScope theme={theme} className="grid gap-4 rounded-lg border bg-background p-4 text-foreground">
      <div className="flex items-center gap-2 text-sm font-medium">
        <Sun className="size-4 dark:hidden" />
        <Moon className="hidden size-4 dark:block" />
        {label}
        <span className="ml-auto size-5 shrink-0 rounded-sm bg-primary" />
        <span className="size-5 shrink-0 rounded-sm bg-primary/50" />
      </div>
      {children}
    </ThemeScope>
  )
}

export function ScopesDemo(): ReactNode {
  return (
    <Scope theme="dark" label="Outer scope">
      <Scope theme="light" label="Middle scope">
        <Scope theme="dark" label="Inner scope" />
      </Scope>
    </Scope>
  )
}
