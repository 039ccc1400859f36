import type { ReactNode } from 'react'
import type { Logo } from '../../lib/tokens/css'
import { type LogoProps, NamedLogo } from './named-logo'
import { PageLogo } from './page-logo'

export interface TenantLogoProps extends LogoProps {
  /** Without it, the name and the logo are those of the page's tenant. */
  name?: string
  /** The brand's `logo`. Without one, a monogram stands beside the name. */
  logo?: Logo
}

/** A tenant's wordmark alone, or its logo or monogram beside its name. Screen readers get the name once. */
export function TenantLogo({ name, logo, className, ...props }: TenantLogoProps): ReactNode {
  const shared = { ...props, className: className ? `tincture-logo ${className}` : 'tincture-logo' }
  return name === undefined ? <PageLogo {...shared} /> : <NamedLogo {...shared} name={name} logo={logo} />
}
