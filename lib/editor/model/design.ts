import type { Brand, ResolvedBrand } from 'next-tincture'
import { ValidationError } from '../../shared/errors'
import { effectiveTenant } from '../../tenant/effective'
import { repairLoadedTenant } from '../../tenant/repair'
import type { Look } from '../../tenant/sections'
import { type BrandRules, listChoices, type ResolvedTenant, resolveTenant } from '../../tenant/tenant'
import { defaultSchema } from '../../tokens/default-schema'
import { offeredDefault } from '../../tokens/offered'

/** The part of a tenant that the editor changes. */
export interface Design {
  brand: Brand
  defaultTheme?: string
}

export type Change = (design: Design, rules: BrandRules) => Design

/** The rules of an app with the default schema, whose tenants inherit nothing. */
export const DEFAULT_RULES: BrandRules = { schema: defaultSchema }

/** Tokens by their variables' names. A stored brand may nest them, or write them in camelCase. */
export function flattenTokens(tokens: object = {}, prefix = ''): Record<string, string> {
  return Object.fromEntries(
    Object.entries(tokens).flatMap(([key, value]) => {
      const name = `${prefix}${key.replace(/([a-z\d])([A-Z])/g, '$1-$2').replaceAll('.', '-')}`.toLowerCase()
      if (value === undefined) return []
      return typeof value === 'object' ? Object.entries(flattenTokens(value, `${name}-`)) : [[name, value]]
    }),
  )
}

export const isBuiltIn = (theme: string): boolean => theme === 'light' || theme === 'dark'

export function resolveAsServer(design: Design, rules: BrandRules): ResolvedTenant {
  const tenant = { name: 'Draft', allow: rules.allow, ...design }
  return effectiveTenant('draft', tenant, rules)
}

/** Leaves out invalid fields as a loader's tenant does, so that the editor opens on what visitors see. */
export function withoutFaults({ brand, defaultTheme }: Look, rules: BrandRules, id = 'draft'): Design {
  let valid!: Partial<Design>
  repairLoadedTenant(id, { name: 'Draft', brand, defaultTheme }, (input) =>
    resolveTenant(id, (valid = input as Design), { ...rules, rootDomains: [] }),
  )
  return { brand: valid.brand ?? {}, defaultTheme: valid.defaultTheme }
}

const resolved = new WeakMap<Brand, { rules: BrandRules; brand: ResolvedBrand }>()

/** Every token of a brand, worked out once for each brand object. Throws a `ValidationError` for a bad one. */
export function resolveCached(brand: Brand, rules = DEFAULT_RULES): ResolvedBrand {
  if (resolved.get(brand)?.rules !== rules)
    resolved.set(brand, { rules, brand: resolveAsServer({ brand }, rules).brand })
  return resolved.get(brand)!.brand
}

export function isValidDesign(design: Design, rules: BrandRules): boolean {
  try {
    resolveAsServer(design, rules)
    return true
  } catch (error) {
    if (error instanceof ValidationError) return false
    throw error
  }
}

/** What visitors see until they choose. */
export function defaultThemeOf({ brand, defaultTheme }: Design, rules = DEFAULT_RULES): string {
  const resolvedBrand = resolveCached(brand, rules)
  const wanted = defaultTheme ?? rules.base?.defaultTheme
  return offeredDefault(
    resolvedBrand,
    listChoices(resolvedBrand).find((choice) => choice === wanted),
  )
}

export function withBrand(design: Design, fields: Brand): Design {
  return { ...design, brand: { ...design.brand, ...fields } }
}
