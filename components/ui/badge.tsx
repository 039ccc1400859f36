import type { ComponentProps, ReactNode } from 'react'
import { cn } from './cn'

const VARIANTS = {
  primary: 'bg-primary text-primary-foreground',
  secondary: 'bg-secondary text-secondary-foreground',
  outline: 'border-border bg-background text-foreground',
  success: 'bg-success text-success-foreground',
  warning: 'bg-warning text-warning-foreground',
  destructive: 'bg-destructive text-destructive-foreground',
}

export function Badge({
  variant = 'primary',
  className,
  ...props
}: ComponentProps<'span'> & { variant?: keyof typeof VARIANTS }): ReactNode {
  return (
    <span
      className={cn(
        'inline-flex w-fit items-center gap-1.5 rounded-2xl border border-transparent px-2.5 py-0.5 text-xs font-medium whitespace-nowrap [&_svg]:size-3',
        VARIANTS[variant],
        className,
      )}
      {...props}
    />
  )
}
