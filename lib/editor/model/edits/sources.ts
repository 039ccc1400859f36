import type { Brand } from 'next-tincture'
import type { BrandRules } from '../../../tenant/tenant'
import { unwrittenSettings } from '../changes/design-tree'
import { DEFAULT_RULES, type Design, isBuiltIn, withBrand } from '../design'
import { keepImages } from './images'
import { repairThemeChoices } from './themes'
import { maskingTokens, unmask } from './tokens'

/**
 * A theme file can only name a logo, a font file or an image, which may be another tenant's, so the draft's stay. So do
 * the rest of these, unless the file has some.
 */
export function applyImport(design: Design, brand: Brand, rules = DEFAULT_RULES): Design {
  const { logo, fonts, scheme, palettes, css } = design.brand
  const imported = { ...design, brand: { scheme, palettes, css, ...brand, logo, fonts } }
  return repairThemeChoices(keepImages(design, imported, rules.schema), rules)
}

const hasColor = (design: Design): boolean =>
  !!design.brand.color || maskingTokens(design).includes('primary')

/** A brand that gets its first colour is vivid, unless it or the app says otherwise. */
function vividFor(design: Design, { base }: BrandRules): boolean | undefined {
  const isUndecided = !hasColor(design) && base?.brand.vivid === undefined
  return design.brand.vivid ?? (isUndecided || undefined)
}

export function setColor(design: Design, color: string | undefined, rules = DEFAULT_RULES): Design {
  if (color) return withBrand(design, { color, vivid: vividFor(design, rules) })
  // Emptying the field to type another colour must not make the brand a new one.
  const { vivid = hasColor(design) ? unwrittenSettings(rules.base).vivid : undefined } = design.brand
  return withBrand(design, { color, vivid })
}

/** A preset restyles light and dark, and leaves extra themes alone. */
export function applyPreset(design: Design, preset: Brand, rules = DEFAULT_RULES): Design {
  const { themes = {}, system } = design.brand
  const extras = Object.entries(themes).filter(([name]) => !isBuiltIn(name))
  return applyImport(
    design,
    {
      ...preset,
      vivid: vividFor(design, rules),
      system,
      themes: { ...preset.themes, ...Object.fromEntries(extras) },
    },
    rules,
  )
}

/** Makes a colour the brand, and resets the tokens that would hide it. */
export function applyColor(design: Design, color: string, rules = DEFAULT_RULES): Design {
  return unmask(setColor(design, color, rules))
}
