import { type Brand, defaultSchema } from 'next-tincture'
import { DEFAULT_RULES, resolveCached, type Design, flattenTokens, isBuiltIn, withBrand } from '../design'

type FlatTokens = Record<string, string>

/** Where a token's value comes from: this theme, the tokens for all themes, or the palette. */
export type Source = 'theme' | 'all' | 'derived'

/** The tokens that carry the brand colour, unless they are set. */
const BRANDED = ['primary', 'secondary', 'accent', 'link', 'ring', 'chart-1', 'sidebar-primary']

export const isColor = (name: string): boolean => defaultSchema.entries.get(name)?.token.type === 'color'

function omitTokens(tokens: Brand['tokens'], drops: (name: string) => boolean): FlatTokens | undefined {
  const kept = Object.entries(flattenTokens(tokens)).filter(([name]) => !drops(name))
  return kept.length ? Object.fromEntries(kept) : undefined
}

function dropFromThemes(brand: Brand, drops: (name: string, theme: string) => boolean): Brand['themes'] {
  const themes = Object.entries(brand.themes ?? {})
    .map(
      ([name, theme]) =>
        [name, { ...theme, tokens: omitTokens(theme.tokens, (token) => drops(token, name)) }] as const,
    )
    .filter(([name, { tokens }]) => tokens || !isBuiltIn(name))
  return themes.length ? Object.fromEntries(themes) : undefined
}

export function sourceOf({ brand }: Design, name: string, theme: string): Source {
  if (name in flattenTokens(brand.themes?.[theme]?.tokens)) return 'theme'
  return name in flattenTokens(brand.tokens) ? 'all' : 'derived'
}

/** A schema takes any dimension, but a browser ignores a negative size. */
function checkSign(name: string, value?: string): void {
  if ((name === 'radius' || name === 'spacing') && parseFloat(String(value)) < 0)
    throw Object.assign(new Error(`${name} cannot be negative.`), { code: 'negative' })
}

export function setForTheme(design: Design, name: string, value: string, theme: string): Design {
  checkSign(name, value)
  const { themes } = design.brand
  const tokens = { ...flattenTokens(themes?.[theme]?.tokens), [name]: value }
  return withBrand(design, { themes: { ...themes, [theme]: { ...themes?.[theme], tokens } } })
}

/** Removes each theme's own value, which would override this one. With no value, the token is derived everywhere. */
export function setForAll(design: Design, name: string, value?: string): Design {
  checkSign(name, value)
  const { brand } = design
  return withBrand(design, {
    tokens:
      value !== undefined && value !== ''
        ? { ...flattenTokens(brand.tokens), [name]: value }
        : omitTokens(brand.tokens, (one) => one === name),
    themes: dropFromThemes(brand, (one) => one === name),
  })
}

/** Removes the value that this theme shows, wherever it is set. */
export function resetToken(design: Design, name: string, theme: string): Design {
  const { brand } = design
  return withBrand(
    design,
    sourceOf(design, name, theme) === 'theme'
      ? { themes: dropFromThemes(brand, (one, owner) => one === name && owner === theme) }
      : { tokens: omitTokens(brand.tokens, (one) => one === name) },
  )
}

/** The tokens that are set, and so hide the brand colour, in light or dark. Extra themes are meant to differ. */
export function maskingTokens(design: Design): string[] {
  return BRANDED.filter((name) =>
    ['light', 'dark'].some((theme) => sourceOf(design, name, theme) !== 'derived'),
  )
}

function resetInLightAndDark(design: Design, resets: (name: string) => boolean): Design {
  const { brand } = design
  return withBrand(design, {
    tokens: omitTokens(brand.tokens, resets),
    themes: dropFromThemes(brand, (name, theme) => isBuiltIn(theme) && resets(name)),
  })
}

/** Resets the tokens that hide the brand colour, and the text that was chosen to go on them. */
export function unmask(design: Design): Design {
  const masks = maskingTokens(design)
  return resetInLightAndDark(design, (name) => masks.includes(name.replace(/-foreground$/, '')))
}

/** Makes every colour of light and dark follow the brand colour again. */
export function rederive(design: Design, rules = DEFAULT_RULES): Design {
  const { color = resolveCached(design.brand, rules).themes.light.tokens.primary } = design.brand
  return resetInLightAndDark(withBrand(design, { color }), isColor)
}
