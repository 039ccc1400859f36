import { type Brand, type ResolvedBrand, resolveBrand } from 'next-tincture'

/** The part of a tenant that the editor changes. */
export interface Design {
  brand: Brand
  defaultTheme?: string
}

export type Change = (design: Design) => Design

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

export function systemThemesOf({ system }: Brand): ResolvedBrand['system'] {
  return system !== false && { light: system?.light ?? 'light', dark: system?.dark ?? 'dark' }
}

export function defaultThemeOf({ brand, defaultTheme }: Design): string {
  return defaultTheme ?? (brand.system === false ? 'light' : 'system')
}

function sortKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

function memoizeByBrand<Result>(compute: (brand: Brand) => Result): (brand: Brand) => Result {
  const results = new WeakMap<Brand, Result>()
  return (brand) => {
    if (!results.has(brand)) results.set(brand, compute(brand))
    return results.get(brand)!
  }
}

/** The same for any two ways of writing one brand. */
const canonicalJson = memoizeByBrand((brand) => {
  const themes = Object.entries<NonNullable<Brand['themes']>[string]>({
    light: {},
    dark: {},
    ...brand.themes,
  })
  const plain = {
    ...brand,
    tokens: flattenTokens(brand.tokens),
    themes: Object.fromEntries(
      themes.map(([name, { scheme = name, tokens }]) => [name, [scheme, flattenTokens(tokens)]]),
    ),
    system: systemThemesOf(brand),
    fonts: brand.fonts ?? [],
  }
  return JSON.stringify(plain, sortKeys)
})

/** `resolveBrand`, once for each brand object. */
export const resolveCached = memoizeByBrand((brand) => resolveBrand(brand))

export const isSameBrand = (a: Brand, b: Brand): boolean => canonicalJson(a) === canonicalJson(b)

export function isSameDesign(a: Design, b: Design): boolean {
  return isSameBrand(a.brand, b.brand) && defaultThemeOf(a) === defaultThemeOf(b)
}

export function withBrand(design: Design, fields: Brand): Design {
  return { ...design, brand: { ...design.brand, ...fields } }
}
