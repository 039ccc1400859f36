import type { ThemeRules } from '../client/options'
import { fingerprint } from '../shared/fingerprint'
import type { ResolvedTenant } from '../tenant/tenant'
import type { ResolvedConfig } from '../tenant/theming'
import { toOpaqueHex } from '../tokens/color'
import { brandCss } from '../tokens/css'
import { mapValues, getOwn } from '../shared/objects'

/** What pages need of a tenant, the same for every visitor. */
export interface TenantStyles {
  css: string
  rules: ThemeRules
  /** Each theme's colour for the browser's chrome. */
  chrome: Record<string, string>
  /** Changes whenever the tenant does. */
  revision: string
}

const looks = new WeakMap<ResolvedConfig, WeakMap<ResolvedTenant, TenantStyles>>()

export function attributeValues({ attribute, value }: ResolvedConfig): Record<string, string> | undefined {
  return attribute.includes('data-theme') ? value : undefined
}

function createTenantStyles(theming: ResolvedConfig, tenant: ResolvedTenant): TenantStyles {
  const { brand, defaultTheme } = tenant
  const { attribute, value, schema } = theming
  const hasBackground = schema.entries.get('background')?.token.type === 'color'
  return {
    css: brandCss(brand, { values: attributeValues(theming) }),
    rules: {
      themes: mapValues(brand.themes, (theme) => theme.scheme),
      system: brand.system,
      defaultTheme,
      ...(attribute.length > 0 && { attribute, value }),
    },
    chrome: mapValues(brand.themes, ({ scheme, tokens }) =>
      toOpaqueHex(hasBackground ? getOwn(tokens, 'background')! : scheme === 'dark' ? '#121212' : '#ffffff'),
    ),
    revision: fingerprint(JSON.stringify(tenant)),
  }
}

/** Worked out once for as long as the tenant stays cached. */
export function getTenantStyles(theming: ResolvedConfig, tenant: ResolvedTenant): TenantStyles {
  const known = looks.get(theming) ?? new WeakMap<ResolvedTenant, TenantStyles>()
  if (!known.has(tenant)) looks.set(theming, known.set(tenant, createTenantStyles(theming, tenant)))
  return known.get(tenant)!
}
