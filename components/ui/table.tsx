import type { ComponentProps, ReactNode } from 'react'
import { cn } from './cn'

/** The wrapper takes focus so that a keyboard can scroll a table wider than the screen. */
export function Table({
  label,
  className,
  ...props
}: ComponentProps<'table'> & { label: string }): ReactNode {
  return (
    <div role="group" aria-label={label} tabIndex={0} className="overflow-x-auto">
      <table className={cn('w-full text-left text-sm', className)} {...props} />
    </div>
  )
}

export function TableRow({ className, ...props }: ComponentProps<'tr'>): ReactNode {
  return <tr className={cn('border-b [tbody_&:last-child]:border-0', className)} {...props} />
}

export function TableHead({ className, ...props }: ComponentProps<'th'>): ReactNode {
  return (
    <th
      className={cn('h-10 px-2 font-medium whitespace-nowrap text-muted-foreground', className)}
      {...props}
    />
  )
}

export function TableCell({ className, ...props }: ComponentProps<'td'>): ReactNode {
  return <td className={cn('px-2 py-3 whitespace-nowrap', className)} {...props} />
}
