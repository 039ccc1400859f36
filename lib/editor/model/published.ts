import type { ResolvedBrand, ResolvedTheme } from 'next-tincture'
import type { BrandRules } from '../../tenant/tenant'
import { offeredThemes } from '../../tokens/offered'
import { isSameValue } from './changes/differences'
import { type Design, isValidDesign, resolveAsServer, resolveCached } from './design'
import { looksSame } from './draft'
import type { Published } from './protocol'

/** Every token of a design. Until it is edited these are the stored ones, which visitors see. */
export function resolveDesign(design: Design, published: Published, rules: BrandRules): ResolvedBrand {
  return looksSame(design, published.design, rules)
    ? published.resolvedBrand
    : resolveCached(design.brand, rules)
}

/** The live brand as the next publish will derive it, if an earlier release derived it differently. */
export function findRederived(
  { design, resolvedBrand, corrupt }: Published,
  rules: BrandRules,
): ResolvedBrand | undefined {
  if (corrupt || !isValidDesign(design, rules)) return
  const { brand: derived, overrides } = resolveAsServer(design, rules)
  // Over an app's own stylesheet, visitors get only the tokens that the brand overrides.
  const differs = ([theme, { tokens }]: [string, ResolvedTheme]): boolean =>
    (overrides?.['']![theme]?.tokens ?? Object.keys(tokens)).some(
      (name) => !isSameValue(tokens[name], derived.themes[theme]?.tokens[name]),
    )
  return Object.entries(offeredThemes(resolvedBrand)).some(differs) ? derived : undefined
}
