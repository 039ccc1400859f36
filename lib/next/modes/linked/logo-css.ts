import { initialOf, isWordmark, logoBox } from '../../../brand/logo'
import { type Logo, rule } from '../../../tokens/css'
import { cssString } from '../../../tokens/css-value'
import { SCHEMES } from '../../../tokens/schema'

const LOGO = '.tincture-logo[data-linked]'
/** Any height will do, since the lengths are written as shares of it. */
const HEIGHT = 32

function pictureVariables(logo: Logo): string[] {
  const { width, padding } = logoBox(logo, HEIGHT)
  return [
    `--_width:${width / HEIGHT}`,
    `--_inset:${padding / HEIGHT}`,
    ...SCHEMES.flatMap((scheme) => [
      `--_${scheme}:url(${cssString(logo[scheme] ?? logo.light)})`,
      `--_${scheme}-plate:${logo.plate?.[scheme] ?? 'transparent'}`,
    ]),
  ]
}

/** Fills in a `<TenantLogo />` that was prerendered empty. components/logo/logo.css reads these variables. */
export function logoCss(name: string, logo: Logo | undefined): string {
  const variables = [`--_name:${cssString(name)}`, `--_initial:${cssString(initialOf(name) ?? '')}`]
  return (
    rule(LOGO, [...variables, ...(logo ? pictureVariables(logo) : [])]) +
    rule(`${LOGO} .tincture-logo-${logo ? 'monogram' : 'image'}`, ['display:none']) +
    // A wordmark spells the name, which is then only for screen readers.
    rule(
      `${LOGO} .tincture-logo-name`,
      isWordmark(logo) ? ['position:absolute', 'width:1px', 'clip-path:inset(50%)'] : [],
    )
  )
}
