import type { AtRule } from 'postcss'
import type { PageState } from './page'
import { splitList, unquote } from './parse'
import { CLASS_SPECIFICITY, type Selector, Target } from './selector'

/** The flags of each theme in `@plugin "daisyui" { themes: … }`. */
export type ThemeFlags = Map<string, string[]>

function option(rule: AtRule, name: string): string | undefined {
  const found = rule.nodes?.findLast((node) => node.type === 'decl' && node.prop.toLowerCase() === name)
  return found?.type === 'decl' ? found.value : undefined
}

/** Notes a daisyUI plugin's theme list in `flags`, and returns the selector that a theme block compiles to. */
export function readDaisyPlugin(rule: AtRule, flags: ThemeFlags): Selector | undefined {
  if (!/daisy/i.test(rule.params)) return
  for (const entry of splitList(option(rule, 'themes') ?? '')) {
    const [theme = '', ...rest] = entry.split(/\s+/)
    flags.set(unquote(theme), rest)
  }
  if (!/theme/i.test(rule.params)) return

  const name = unquote(option(rule, 'name') ?? 'custom-theme')
  const stated = ['default', 'prefersdark'].filter((flag) => unquote(option(rule, flag) ?? '') === 'true')
  // The list may come after the theme, so it is read when matching.
  const has = (flag: string): boolean => stated.includes(flag) || !!flags.get(name)?.includes(`--${flag}`)
  function specificityOn({ markers, prefers }: PageState): number | undefined {
    const chosen = markers.find(({ attribute }) => attribute === 'data-theme')?.value
    if (chosen === name || (!chosen && prefers === 'dark' && has('prefersdark'))) return CLASS_SPECIFICITY
    return has('default') ? 0 : undefined
  }
  return {
    markers: [{ attribute: 'data-theme', value: name }],
    specificity: CLASS_SPECIFICITY,
    match(page) {
      const specificity = specificityOn(page)
      return specificity === undefined ? undefined : { specificity, target: Target.either }
    },
  }
}
