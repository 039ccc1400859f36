import { checkContrast, resolveBrand } from '../../lib'
import { type Check, readJson } from './check'

export function checkBrands(corpus: string): Check[] {
  const brands = readJson<{ title: string; hex: string }[]>(`${corpus}/brands/simple-icons.json`)
  const faults: string[] = []
  let exact = 0
  for (const { title, hex } of brands) {
    const brand = resolveBrand({ color: `#${hex}` })
    if (brand.themes.light.tokens.primary === `#${hex}`) exact++
    for (const pair of [...checkContrast(brand), ...checkContrast(brand, { more: true })]) {
      if (!pair.passes)
        faults.push(`${title}: ${pair.theme} ${pair.foreground} on ${pair.background} is ${pair.ratio}`)
    }
  }
  const share = (100 * exact) / brands.length
  return [
    { name: `contrast of ${brands.length} brands, at normal and more contrast`, faults },
    {
      name: `light primary is the given colour for ${exact} brands (${share.toFixed(1)}%)`,
      faults: share >= 97 ? [] : ['below 97%'],
    },
  ]
}
