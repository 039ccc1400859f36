import type { ReactNode } from 'react'
import { cn } from '../cn'

export function Swatch({ color, className }: { color?: string; className?: string }): ReactNode {
  return (
    <span
      style={{ backgroundColor: color }}
      className={cn(
        'block size-4 shrink-0 rounded-full inset-ring inset-ring-foreground/15 forced-color-adjust-none',
        // Without a colour it is a gap of the same size, so that rows line up.
        !color && 'invisible',
        className,
      )}
    />
  )
}
