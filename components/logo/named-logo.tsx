import type { HTMLAttributes, ReactNode } from 'react'
import { initialOf, isWordmark, logoBox } from '../../lib/brand/logo'
import type { Logo } from '../../lib/tokens/css'
import type { Scheme } from '../../lib/tokens/schema'
import { ThemedImage } from '../themed-image'

export interface LogoProps extends Omit<HTMLAttributes<HTMLSpanElement>, 'children'> {
  /** For a surface that is always light or always dark. Otherwise the logo follows the nearest theme. */
  scheme?: Scheme
}

/** In the units of the plate's `viewBox`, which CSS scales. */
const HEIGHT = 32

/** Holds the logo's room before its file loads. An SVG, since a strict CSP allows its attributes but no styles. */
function Plate({ logo, scheme }: { logo: Logo; scheme?: Scheme }): ReactNode {
  const { width, radius } = logoBox(logo, HEIGHT)
  const { light, dark } = logo.plate ?? {}
  const viewBox = logo.aspectRatio ? `0 0 ${width} ${HEIGHT}` : undefined
  const fill = scheme
    ? (logo.plate?.[scheme] ?? 'none')
    : `light-dark(${light ?? 'transparent'}, ${dark ?? 'transparent'})`
  return (
    // A browser without light-dark() uses the outer fill, and shows the plate in both schemes.
    <svg aria-hidden viewBox={viewBox} preserveAspectRatio="none" fill={dark ?? light}>
      {(light || dark) && <rect width="100%" height="100%" rx={radius} fill={fill} />}
    </svg>
  )
}

function Picture({ logo, scheme, alt }: { logo: Logo; scheme?: Scheme; alt: string }): ReactNode {
  const { light, dark = light } = logo
  if (scheme || dark === light) return <img src={scheme === 'dark' ? dark : light} alt={alt} />
  return <ThemedImage light={light} dark={dark} alt={alt} />
}

export function NamedLogo({
  name,
  logo,
  scheme,
  ...props
}: LogoProps & { name: string; logo?: Logo }): ReactNode {
  const showsName = !isWordmark(logo)
  return (
    <span {...props}>
      {logo ? (
        <span
          className="tincture-logo-image"
          data-scheme={scheme}
          data-size={logo.aspectRatio ? 'known' : 'unknown'}
        >
          <Plate logo={logo} scheme={scheme} />
          <Picture logo={logo} scheme={scheme} alt={showsName ? '' : name} />
        </span>
      ) : (
        <span aria-hidden className="tincture-logo-monogram" data-initial={initialOf(name)} />
      )}
      {showsName && <span className="tincture-logo-name">{name}</span>}
    </span>
  )
}
