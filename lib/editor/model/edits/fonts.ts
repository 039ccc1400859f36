import type { Brand } from '../../../brand/brand'
import { SYSTEM_STACKS } from '../../../brand/fonts/catalog'
import type { BrandRules } from '../../../tenant/tenant'
import type { FontFace } from '../../../tokens/css'
import { cssString } from '../../../tokens/css-value'
import { familiesOf, isSameFamily, replaceFamilies } from '../../../tokens/font-stack'
import type { Schema } from '../../../tokens/schema'
import { faceOf } from '../changes/design-tree'
import { DEFAULT_RULES, type Design, flattenTokens, resolveCached, withBrand } from '../design'
import { resetToken, setForAll, setForTheme } from './tokens'

interface SetStack {
  token: string
  stack: string
  /** Absent for a stack that is set for all themes. */
  theme?: string
}

/** The stacks in which a brand itself names a family, as opposed to inheriting it. */
export function stacksNaming({ tokens, themes = {} }: Brand, family: string, schema: Schema): SetStack[] {
  const owners = [...Object.entries(themes), [undefined, { tokens }] as const]
  return owners
    .flatMap(([theme, owner]) =>
      Object.entries(flattenTokens(owner.tokens)).map(([token, stack]) => ({ token, stack, theme })),
    )
    .filter(({ token }) => schema.entries.get(token)?.token.type === 'fontFamily')
    .filter(({ stack }) => familiesOf(stack).some((name) => name && isSameFamily(name, family)))
}

function setStack(design: Design, { token, stack, theme }: SetStack): Design {
  if (theme) return stack ? setForTheme(design, token, stack, theme) : resetToken(design, token, theme)
  const tokens = { ...flattenTokens(design.brand.tokens), [token]: stack || undefined }
  return withBrand(design, { tokens: flattenTokens(tokens) })
}

/** Puts some CSS in a family's place in every stack. Empty text takes it out, and resets a stack that held no other. */
export function replaceFamily(design: Design, family: string, css: string, rules = DEFAULT_RULES): Design {
  const replace = (name: string): string | undefined => (isSameFamily(name, family) ? css : undefined)
  return stacksNaming(design.brand, family, rules.schema).reduce(
    (next, found) => setStack(next, { ...found, stack: replaceFamilies(found.stack, replace) }),
    design,
  )
}

const resolvedStack = ({ brand }: Design, token: string, theme: string, rules: BrandRules): string =>
  resolveCached(brand, rules).themes[theme]!.tokens[token]!

/** Puts an uploaded family first in a stack. The font chosen before stays behind it, and returns if the upload goes. */
export function chooseUpload(design: Design, token: string, family: string, rules = DEFAULT_RULES): Design {
  const uploads = [family, ...(design.brand.fonts ?? []).map((font) => font.family)]
  const behind = replaceFamilies(resolvedStack(design, token, 'light', rules), (name) =>
    uploads.some((one) => isSameFamily(one, name)) ? '' : undefined,
  )
  return setForAll(design, token, `${cssString(family)}, ${behind || SYSTEM_STACKS['sans-serif']}`)
}

/** A family that is new to the brand becomes the body font. A file with the face and characters of another replaces it. */
export function addFont(design: Design, font: FontFace, rules = DEFAULT_RULES): Design {
  const { fonts = [] } = design.brand
  const kept = fonts.filter((one) => one.src !== font.src && faceOf(one) !== faceOf(font))
  const added = withBrand(design, { fonts: [...kept, font] })
  const isKnown =
    fonts.some(({ family }) => isSameFamily(family, font.family)) ||
    stacksNaming(design.brand, font.family, rules.schema).length > 0
  return isKnown || !rules.schema.entries.has('font-sans')
    ? added
    : chooseUpload(added, 'font-sans', font.family, rules)
}

/** Removing a family's last file also takes its name out of every font stack. */
export function removeFont(design: Design, font: FontFace, rules = DEFAULT_RULES): Design {
  const fonts = (design.brand.fonts ?? []).filter((one) => one !== font)
  const removed = withBrand(design, { fonts: fonts.length ? fonts : undefined })
  if (fonts.some(({ family }) => isSameFamily(family, font.family))) return removed
  // A stack that is left as it would be anyway goes back to following the app or the parent.
  return stacksNaming(design.brand, font.family, rules.schema).reduce(
    (next, found) => {
      const reset = setStack(next, { ...found, stack: '' })
      const [left, unset] = [next, reset].map((one) =>
        resolvedStack(one, found.token, found.theme ?? 'light', rules),
      )
      return left === unset ? reset : next
    },
    replaceFamily(removed, font.family, '', rules),
  )
}
