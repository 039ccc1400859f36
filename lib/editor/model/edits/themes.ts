import type { Scheme } from 'next-tincture'
import { type Design, isBuiltIn, systemThemesOf, withBrand } from '../design'

export const MAX_THEMES = 32

function schemeOf({ brand }: Design, name: string): string | undefined {
  if (isBuiltIn(name)) return name
  return Object.hasOwn(brand.themes ?? {}, name) ? brand.themes![name]!.scheme : undefined
}

/** Points `system` and the default theme away from what is no longer there. */
export function repairThemeChoices(design: Design): Design {
  const pair = systemThemesOf(design.brand)
  const systemThemeFor = (scheme: Scheme): string =>
    pair && schemeOf(design, pair[scheme]) === scheme ? pair[scheme] : scheme
  const { defaultTheme = 'system' } = design
  const isOffered = defaultTheme === 'system' ? pair : schemeOf(design, defaultTheme)
  const system = design.brand.system && { light: systemThemeFor('light'), dark: systemThemeFor('dark') }
  return { brand: { ...design.brand, system }, defaultTheme: isOffered ? design.defaultTheme : undefined }
}

export function setScheme(design: Design, name: string, scheme: Scheme): Design {
  const { themes } = design.brand
  return repairThemeChoices(
    withBrand(design, { themes: { ...themes, [name]: { ...themes?.[name], scheme } } }),
  )
}

export function addTheme(design: Design, name: string, scheme: Scheme): Design {
  if (!name) throw new Error('Give the theme a name.')
  if (schemeOf(design, name)) throw new Error(`There is already a theme named “${name}”.`)
  return setScheme(design, name, scheme)
}

export function removeTheme(design: Design, name: string): Design {
  const kept = Object.entries(design.brand.themes ?? {}).filter(([one]) => one !== name)
  return repairThemeChoices(withBrand(design, { themes: kept.length ? Object.fromEntries(kept) : undefined }))
}

export function offerSystem(design: Design, isOffered: boolean): Design {
  return repairThemeChoices(withBrand(design, { system: isOffered && undefined }))
}

export function setSystemTheme(design: Design, scheme: Scheme, name: string): Design {
  return withBrand(design, { system: { ...systemThemesOf(design.brand), [scheme]: name } })
}
