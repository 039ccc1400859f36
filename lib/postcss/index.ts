import type { Declaration, Plugin, Rule } from 'postcss'
import { hasOtherMeaning, mayBeShadeOf } from '../recolor/family'
import { readLiteral } from '../recolor/literal'
import { quote } from '../shared/text'
import { readThroughVariables } from './rewrite'

function rewrite(declaration: Declaration, accents: string[]): void {
  const { prop, value, parent } = declaration
  // A descriptor, as in @property, cannot hold a variable.
  const isDescriptor = /^(initial-value|override-colors)$/.test(prop)
  const { selectors = [''] } = parent as Rule
  if (isDescriptor || hasOtherMeaning(prop) || selectors.every(hasOtherMeaning)) return
  declaration.value = readThroughVariables(value, (hex) =>
    accents.some((accent) => mayBeShadeOf(accent, hex)),
  )
}

/**
 * Makes compiled CSS read each colour near the accent from a variable, with the colour itself as the fallback. Only
 * those in `stylesheet.accent.compiled` are ever given another value. List it after Tailwind.
 */
export default function tincture(options?: { accent: string | string[] }): Plugin {
  const accents = [options?.accent].flat().map((accent) => {
    const literal = typeof accent === 'string' && readLiteral(accent)
    if (literal) return literal.hex
    throw new Error(
      `next-tincture/postcss needs the app's accent, as { accent: '#4f46e5' }, not ${quote(accent)}.`,
    )
  })
  return {
    postcssPlugin: 'next-tincture',
    OnceExit: (root) => void root.walkDecls((declaration) => rewrite(declaration, accents)),
  }
}
tincture.postcss = true as const

// What require() gives, which is how Next's webpack loads a plugin.
export { tincture as 'module.exports' }
