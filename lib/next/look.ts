import type { ThemeRules } from '../client/options'
import { fingerprint } from '../tenant/fingerprint'
import type { ResolvedTenant } from '../tenant/tenant'
import type { Internals } from '../tenant/theming'
import { toOpaqueHex } from '../tokens/color'
import { brandCss } from '../tokens/css'
import { mapValues, own } from '../tokens/issues'

/** What pages need of a tenant, the same for every visitor. */
export interface Look {
  css: string
  rules: ThemeRules
  /** Each theme's colour for the browser's chrome. */
  chrome: Record<string, string>
  /** Changes whenever the tenant does. */
  revision: string
}

const looks = new WeakMap<Internals, WeakMap<ResolvedTenant, Look>>()

export function attributeValues({ attribute, value }: Internals): Record<string, string> | undefined {
  return attribute.includes('data-theme') ? value : undefined
}

function createLook(theming: Internals, tenant: ResolvedTenant): Look {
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
      toOpaqueHex(hasBackground ? own(tokens, 'background')! : scheme === 'dark' ? '#121212' : '#ffffff'),
    ),
    revision: fingerprint(JSON.stringify(tenant)),
  }
}

/** Worked out once for as long as the tenant stays cached. */
export function lookOf(theming: Internals, tenant: ResolvedTenant): Look {
  const known = looks.get(theming) ?? new WeakMap<ResolvedTenant, Look>()
  if (!known.has(tenant)) looks.set(theming, known.set(tenant, createLook(theming, tenant)))
  return known.get(tenant)!
}
