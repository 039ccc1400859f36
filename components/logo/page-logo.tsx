'use client'

import type { ReactNode } from 'react'
import { useRules } from '../../lib/react/use-theme'
import { type LogoProps, NamedLogo } from './named-logo'

/** The logo of the page's own tenant. */
export function PageLogo({ scheme, ...props }: LogoProps): ReactNode {
  const { name, logo, linked } = useRules()
  if (!linked) return <NamedLogo name={name ?? ''} logo={logo} scheme={scheme} {...props} />
  // The page was prerendered for every tenant, so the linked stylesheet draws the logo, and hides the parts not needed.
  return (
    <span {...props} data-linked={scheme ?? ''}>
      <span className="tincture-logo-image" />
      <span aria-hidden className="tincture-logo-monogram" />
      <span className="tincture-logo-name">{name}</span>
    </span>
  )
}
