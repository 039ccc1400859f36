import type { ResolvedTheme } from 'next-tincture'
import type { CSSProperties, ReactNode } from 'react'
import { BrandMark } from '../../../../components/ui/brand/brand-mark'
import { Button } from '../../../../components/ui/button'
import { cn } from '../../../../components/ui/cn'
import { type FontFile, withAliases } from '../../model/font-names'
import { FontLoader } from './font-loader'
import { Samples } from './samples'

interface PreviewProps {
  /** The tenant's name. */
  name: string
  theme: ResolvedTheme
  logo?: string
  fonts?: FontFile[]
  /** The text alternative. */
  label?: string
  className?: string
}

function styleOf({ scheme, tokens }: ResolvedTheme, fonts: FontFile[]): CSSProperties {
  const variables = Object.entries(tokens).map(([name, value]) => [
    `--${name}`,
    name.startsWith('font-') ? withAliases(value, fonts) : value,
  ])
  return { ...Object.fromEntries(variables), '--color-scheme': scheme, colorScheme: scheme }
}

/** One theme on real components. Its colours may be unreadable, so it is a picture: inert, with a text alternative. */
export function Preview({ name, theme, logo, fonts = [], label, className }: PreviewProps): ReactNode {
  return (
    <div
      role="img"
      aria-label={label ?? `Sample page of ${name} in a ${theme.scheme} theme`}
      className={cn('min-w-0 overflow-hidden rounded-xl border shadow-sm', className)}
    >
      {fonts.length > 0 && <FontLoader fonts={fonts} />}
      <div
        inert
        aria-hidden
        data-theme={theme.scheme}
        style={styleOf(theme, fonts)}
        className="tincture-scope @container min-h-full bg-background text-foreground forced-color-adjust-none"
      >
        <div className="flex h-13 items-center gap-2.5 border-b px-4 text-sm">
          {logo ? (
            <img src={logo} alt="" className="h-8 max-w-28 shrink-0 object-contain" />
          ) : (
            <BrandMark name={name} />
          )}
          <span className="mr-auto truncate font-heading text-base font-semibold">{name}</span>
          <span className="hidden px-1 font-medium @min-[25rem]:inline">Product</span>
          <span className="hidden px-1 text-muted-foreground @min-[25rem]:inline">Pricing</span>
          <Button variant="secondary" size="sm">
            Sign in
          </Button>
        </div>
        <Samples />
      </div>
    </div>
  )
}
