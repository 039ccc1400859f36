import type { ComponentProps, ReactNode } from 'react'
import { cn } from './cn'

const VARIANTS = {
  primary: 'bg-primary text-primary-foreground shadow-xs hover:ring-3 hover:ring-primary/30',
  secondary: 'bg-secondary text-secondary-foreground hover:bg-accent hover:text-accent-foreground',
  outline:
    'border-border bg-background text-foreground shadow-xs hover:bg-accent hover:text-accent-foreground',
  ghost: 'hover:bg-accent hover:text-accent-foreground',
  destructive: 'bg-destructive text-destructive-foreground shadow-xs hover:ring-3 hover:ring-destructive/30',
  link: 'text-link underline-offset-4 hover:underline',
}
const SIZES = { sm: 'h-8 px-3', md: 'h-9 px-4', lg: 'h-11 px-6 text-base', icon: 'size-9' }

interface ButtonStyle {
  variant?: keyof typeof VARIANTS
  size?: keyof typeof SIZES
  className?: string
}

/** A button's classes, for a link that should look like one. */
export function buttonClass({ variant = 'primary', size = 'md', className }: ButtonStyle = {}): string {
  return cn(
    // The transparent border becomes the button's edge in forced-colours mode.
    'inline-flex shrink-0 cursor-pointer items-center justify-center gap-2 rounded-md border border-transparent text-sm font-medium whitespace-nowrap',
    'disabled:pointer-events-none disabled:opacity-50 [&_svg]:size-4 [&_svg]:shrink-0',
    VARIANTS[variant],
    SIZES[size],
    className,
  )
}

export function Button({
  variant,
  size,
  className,
  ...props
}: ComponentProps<'button'> & ButtonStyle): ReactNode {
  return <button type="button" className={buttonClass({ variant, size, className })} {...props} />
}
