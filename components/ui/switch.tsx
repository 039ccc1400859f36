import type { ComponentProps, ReactNode } from 'react'
import { cn } from './cn'

export function Switch({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return (
    <span className={cn('relative inline-flex shrink-0', className)}>
      <input
        type="checkbox"
        role="switch"
        className="peer h-6 w-10 cursor-pointer appearance-none rounded-full border border-transparent bg-input checked:bg-primary disabled:opacity-50"
        {...props}
      />
      <span className="pointer-events-none absolute top-1 left-1 size-4 rounded-full border border-transparent bg-background peer-checked:translate-x-4 peer-checked:bg-primary-foreground motion-safe:transition-[translate]" />
    </span>
  )
}
