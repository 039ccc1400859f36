import type { Brand, Scheme } from 'next-tincture'
import { type Design, flatten, isBuiltIn, withBrand } from '../design'
import { type FontFile, namesFamily } from '../font-names'
import { mendChoices } from './themes'
import { maskingTokens, rederive, resetToken, setForAll, setForTheme } from './tokens'

/** Theme files hold no logo or font files, so the draft's stay. */
export function applyImport(design: Design, brand: Brand): Design {
  const { logo, fonts } = design.brand
  return mendChoices({ ...design, brand: { ...brand, logo, fonts } })
}

/** A preset restyles light and dark, and leaves extra themes alone. */
export function applyPreset(design: Design, preset: Brand): Design {
  const { themes = {}, system } = design.brand
  const extras = Object.entries(themes).filter(([name]) => !isBuiltIn(name))
  return applyImport(design, {
    ...preset,
    system,
    themes: { ...preset.themes, ...Object.fromEntries(extras) },
  })
}

/** Makes a colour the brand, whatever was set before. */
export function applyColor(design: Design, color: string): Design {
  const colored = withBrand(design, { color })
  return maskingTokens(colored).length ? rederive(colored) : colored
}

/** A brand cannot have only a dark logo, so a lone one serves both schemes. */
export function setLogo(design: Design, scheme: Scheme, path: string | undefined): Design {
  const logos: Partial<Record<Scheme, string>> = { ...design.brand.logo, [scheme]: path }
  const { light, dark } = logos
  const main = light ?? dark
  return withBrand(design, {
    logo: main ? { light: main, dark: light || path ? dark : undefined } : undefined,
  })
}

export const stackOf = (family: string): string => `"${family}", ui-sans-serif, system-ui, sans-serif`

/** A new family becomes the body font. A file for a face that is already there replaces it. */
export function addFont(design: Design, font: FontFile): Design {
  const { fonts = [] } = design.brand
  const faceOf = ({ family, weight = '400', style = 'normal' }: FontFile): string =>
    [family, weight, style].join()
  const added = withBrand(design, { fonts: [...fonts.filter((one) => faceOf(one) !== faceOf(font)), font] })
  const isKnown = fonts.some(({ family }) => family === font.family)
  return isKnown ? added : setForAll(added, 'font-sans', stackOf(font.family))
}

/** With a family's last file, its name leaves every stack. */
export function removeFont(design: Design, font: FontFile): Design {
  const fonts = (design.brand.fonts ?? []).filter((one) => one !== font)
  let next = withBrand(design, { fonts: fonts.length ? fonts : undefined })
  if (fonts.some(({ family }) => family === font.family)) return next

  const stacksIn = (tokens: Brand['tokens']): [string, string][] =>
    Object.entries(flatten(tokens)).flatMap(([name, stack]) => {
      const items = stack.split(',')
      const kept = items.filter((item) => !namesFamily(item, font.family))
      return name.startsWith('font-') && kept.length < items.length ? [[name, kept.join(',').trim()]] : []
    })
  for (const [theme, { tokens }] of Object.entries(design.brand.themes ?? {})) {
    for (const [name, stack] of stacksIn(tokens))
      next = stack ? setForTheme(next, name, stack, theme) : resetToken(next, name, theme)
  }
  for (const [name, stack] of stacksIn(design.brand.tokens))
    next = withBrand(next, { tokens: flatten({ ...flatten(next.brand.tokens), [name]: stack || undefined }) })
  return next
}
