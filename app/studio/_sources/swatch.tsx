import type { ReactNode } from 'react'

/** Without a colour it is a gap of the same size, so that rows line up. */
export function Swatch({ color }: { color?: string }): ReactNode {
  return (
    <span
      aria-hidden
      style={{ backgroundColor: color }}
      className={`size-4 shrink-0 rounded-sm forced-color-adjust-none ${color ? 'inset-ring inset-ring-foreground/20' : ''}`}
    />
  )
}
