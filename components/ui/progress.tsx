import type { ComponentProps, ReactNode } from 'react'
import { cn } from './cn'

export function Progress({ className, ...props }: ComponentProps<'progress'>): ReactNode {
  return (
    <progress
      className={cn(
        'block h-2 w-full appearance-none overflow-hidden rounded-lg bg-muted [&::-moz-progress-bar]:bg-primary [&::-webkit-progress-bar]:bg-muted [&::-webkit-progress-value]:bg-primary',
        className,
      )}
      {...props}
    />
  )
}
