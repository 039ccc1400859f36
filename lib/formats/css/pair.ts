import { type Scheme, SCHEMES } from '../../tokens/schema'
import type { Collected } from './collect'
import { isColorToken } from './conventions'
import { createPage, type Page } from './page'
import type { Switch, Switches } from './switches'
import { hasColors, lightnessOf, type PageTheme, readTheme, schemeOfTheme } from './theme'

export interface Pair {
  pages: Record<Scheme, Page>
  /** Only the schemes that the files define. */
  themes: Partial<Record<Scheme, PageTheme>>
  notes: string[]
}

export interface PairChoice extends Partial<Record<Scheme, Switch[]>> {
  /** On in both schemes, as far as their names allow. */
  selected: Switch[]
}

function pageFor(scheme: Scheme, choice: PairChoice, { schemes }: Switches): Page {
  const fitting = (switches: Switch[]): Switch[] => {
    const named = switches.filter((one) => one.scheme === scheme)
    const isReplaced = (one: Switch): boolean =>
      named.some(({ family, mark }) => family === one.family && (one.scheme || mark.attribute !== 'class'))
    const kept = switches.filter((one) => !named.includes(one) && !isReplaced(one))
    // `.ocean-dark` stays off in light if `.ocean` is there to take its place.
    return [
      ...named,
      ...kept.filter(
        (one) => !one.scheme || !kept.some((other) => other.family === one.family && !other.scheme),
      ),
    ]
  }
  const on = [...fitting(choice[scheme] ?? []), ...fitting(choice.selected)]
  const marks = on.map(({ mark }) => mark)
  // A theme that states its own scheme is the same whatever the system prefers.
  return on.some((one) => one.ownScheme)
    ? createPage(marks)
    : createPage([...marks, ...schemes[scheme]], scheme)
}

/** Whether any colour comes from another declaration, or works out differently. */
function differ(light: PageTheme, dark: PageTheme): boolean {
  return [light, dark].some(({ tokens, matches }) => {
    const colors = new Set(
      Object.keys(matches).flatMap((token) => (isColorToken(token) ? matches[token] : [])),
    )
    for (const [name, { value }] of tokens) {
      const isSame =
        light.variables.get(name) === dark.variables.get(name) &&
        light.tokens.get(name)?.value === dark.tokens.get(name)?.value
      if (!isSame && (colors.has(name) || lightnessOf(value) !== undefined)) return true
    }
    return false
  })
}

/** Light and dark, as the cascade gives them with these switches on. */
export function readPair(collected: Collected, switches: Switches, choice: PairChoice): Pair {
  const pages = { light: pageFor('light', choice, switches), dark: pageFor('dark', choice, switches) }
  const light = readTheme(collected, pages.light, 'light')
  const dark = readTheme(collected, pages.dark, 'dark')
  const both = { light, dark }
  const only = (scheme: Scheme, ...notes: string[]): Pair => ({
    pages,
    themes: { [scheme]: both[scheme] },
    notes,
  })

  if (choice.light && choice.dark) return { pages, themes: both, notes: [] }
  if (!differ(light, dark)) {
    const asked = SCHEMES.find((scheme) => choice[scheme])
    if (asked) return only(asked)
    const stated = choice.selected.map((one) => one.ownScheme ?? one.scheme).find(Boolean)
    if ((stated ?? schemeOfTheme(light)) !== 'dark') return only('light')
    return only('dark', 'The only theme here is dark, so the light theme is derived.')
  }
  if (hasColors(light) !== hasColors(dark)) return only(hasColors(light) ? 'light' : 'dark')

  // With only `:root` and a light variant, `:root` is the dark theme if it looks like one.
  if (!choice.dark && !choice.selected.length && schemeOfTheme(dark) === 'light') {
    const plain = readTheme(collected, createPage([]), 'light')
    if (!differ(plain, dark)) return only('light')
  }
  return { pages, themes: both, notes: [] }
}
