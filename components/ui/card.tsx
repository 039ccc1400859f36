import type { ComponentProps, ReactNode } from 'react'
import { cn } from './cn'

export function Card({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return (
    <div
      className={cn(
        'flex flex-col gap-5 rounded-xl border bg-card p-6 text-card-foreground shadow-xs',
        className,
      )}
      {...props}
    />
  )
}

export function CardHeader({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div className={cn('grid gap-1.5', className)} {...props} />
}

export function CardTitle({ className, ...props }: ComponentProps<'h3'>): ReactNode {
  return <h3 className={cn('text-base leading-tight font-semibold', className)} {...props} />
}

export function CardDescription({ className, ...props }: ComponentProps<'p'>): ReactNode {
  return <p className={cn('text-sm leading-relaxed text-muted-foreground', className)} {...props} />
}

export function CardFooter({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div className={cn('mt-auto flex flex-wrap items-center gap-2', className)} {...props} />
}
