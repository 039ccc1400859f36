import { ChevronDown, CircleAlert } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { cn } from './cn'

// Below 16px, iOS zooms in on a focused control.
const CONTROL =
  'w-full min-w-0 rounded-md border border-input bg-background px-3 text-base text-foreground shadow-xs placeholder:text-muted-foreground disabled:opacity-50 aria-invalid:border-destructive aria-invalid:ring-3 aria-invalid:ring-destructive/20 md:text-sm'

export function Input({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return <input className={cn(CONTROL, 'h-9', className)} {...props} />
}

export function Textarea({ className, ...props }: ComponentProps<'textarea'>): ReactNode {
  return <textarea className={cn(CONTROL, 'min-h-20 py-2', className)} {...props} />
}

export function Select({ className, ...props }: ComponentProps<'select'>): ReactNode {
  return (
    <span className={cn('relative block', className)}>
      <select className={cn(CONTROL, 'h-9 appearance-none pr-9')} {...props} />
      <ChevronDown className="pointer-events-none absolute top-2.5 right-3 size-4 text-muted-foreground" />
    </span>
  )
}

export function Checkbox({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return <input type="checkbox" className={cn('size-4 accent-primary', className)} {...props} />
}

/** Only the icon is red: `destructive` is a fill, and need not be readable as text. */
export function FieldError({ className, children, ...props }: ComponentProps<'p'>): ReactNode {
  return (
    <p role="alert" className={cn('flex gap-1.5 text-sm font-medium', className)} {...props}>
      <CircleAlert className="mt-0.5 size-4 shrink-0 text-destructive" />
      {children}
    </p>
  )
}

export function Field({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div className={cn('grid content-start gap-2', className)} {...props} />
}

export function Label({ className, ...props }: ComponentProps<'label'>): ReactNode {
  return <label className={cn('flex items-center gap-2 text-sm font-medium', className)} {...props} />
}
