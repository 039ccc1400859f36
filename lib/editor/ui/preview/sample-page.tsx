import type { CSSProperties, ReactNode } from 'react'
import { TenantLogo } from '../../../../components/logo/tenant-logo'
import { Button } from '../../../../components/ui/button'
import { cn } from '../../../../components/ui/cn'
import { defaultSchema } from '../../../tokens/default-schema'
import { optionalDeclarations } from '../../../tokens/optional'
import { withAliases } from '../../model/font-names'
import { useLabels } from '../labels/use-labels'
import { useMeasuredLogo } from '../logos/samples'
import { FontLoader } from './font-loader'
import { Samples } from './samples'
import type { BrandPreview } from './use-brand-preview'

export function sampleStyle({ brand: { themes, fonts = [] }, theme }: BrandPreview): CSSProperties {
  const { scheme, tokens } = themes[theme]!
  // The samples need these, and an app's own schema may lack them.
  const defaults = [...defaultSchema.entries].map(([name, { defaults }]) => [name, defaults?.[scheme]])
  const all: Record<string, string> = { ...Object.fromEntries(defaults), ...tokens }
  const variables = Object.entries(all).map(([name, value]) => [
    `--${name}`,
    name.startsWith('font-') ? withAliases(value, fonts) : value,
  ])
  const optional = optionalDeclarations(tokens)
    .map((declaration) => declaration.split(':'))
    .filter(([name]) => name!.startsWith('--'))
  return {
    ...Object.fromEntries([...variables, ...optional]),
    '--color-scheme': scheme,
    colorScheme: scheme,
    letterSpacing: tokens['tracking-normal'],
  }
}

/** A page tells every logo how to read the app's variables, as in `hsl(var(--primary))`. The sample's are whole values. */
const LOGO_STYLE: CSSProperties = Object.fromEntries(
  ['primary', 'primary-foreground', 'radius'].flatMap((name) => [
    [`--${name}`, 'inherit'],
    [`--tincture-${name}`, 'initial'],
  ]),
)

/** The preview of an app that gives none of its own. In a frame, it takes its theme from that document. */
export function SamplePage({ isFramed, ...shown }: BrandPreview & { isFramed?: boolean }): ReactNode {
  const t = useLabels()
  const { fonts, themes } = shown.brand
  const logo = useMeasuredLogo(shown.brand.logo)
  const { scheme } = themes[shown.theme]!
  return (
    <div
      {...(!isFramed && { 'data-theme': scheme, style: sampleStyle(shown) })}
      className={cn(
        '@container forced-color-adjust-none',
        !isFramed && 'bg-background font-sans text-foreground',
      )}
    >
      {fonts && !isFramed && <FontLoader fonts={fonts} />}
      <div className="flex h-13 items-center gap-2.5 border-b px-4 text-sm">
        <TenantLogo
          name={shown.name}
          logo={logo}
          scheme={scheme}
          style={LOGO_STYLE}
          className="mr-auto font-heading text-base font-semibold"
        />
        <span className="hidden px-1 font-medium @min-[25rem]:inline">{t('sample.product')}</span>
        <span className="hidden px-1 text-muted-foreground @min-[25rem]:inline">{t('sample.pricing')}</span>
        <Button variant="secondary" size="sm">
          {t('sample.signIn')}
        </Button>
      </div>
      <Samples />
    </div>
  )
}
