import { isThemeName } from '../../brand/brand'
import { type Scheme, SCHEMES } from '../../tokens/schema'
import { matchBlock } from './cascade'
import { type Block, type Collected, COLOR_SCHEME } from './collect'
import { isThemeColorName } from './conventions'
import { createPage, describeMark, type Mark, readMark } from './page'
import { schemeStatedBy } from './theme'
import { SYSTEM_VARIABLE } from './write'

/** A class or attribute that changes the page's variables. */
export interface Switch {
  mark: Mark
  /** The name that `--select` takes. `ocean-light` and `ocean-dark` share one. */
  family: string
  /** The scheme in its name. */
  scheme?: Scheme
  /** For `[data-theme=name]` with a `color-scheme`: it is a theme by itself. */
  ownScheme?: Scheme
  /** It sets enough theme colours not to be a component's rule. */
  isTheme: boolean
  blocks: Block[]
}

export interface Switches {
  /** The marks that turn on plain light and dark. */
  schemes: Record<Scheme, Mark[]>
  others: Switch[]
}

// Each trial matches a selector again, so their number is bounded.
const MAX_TRIALS = 5000
const MAX_SCHEME_MARKS = 32
const THEME_WORD = /theme|brand|tenant|palette|scheme|skin|preset/i

function findSchemeMarks({ blocks, darkMarks }: Collected): Switches['schemes'] {
  const found = {
    light: new Map<string, Mark>(),
    dark: new Map(darkMarks.map((mark) => [describeMark(mark), mark])),
  }
  // In an export, `dark-mode` can only be a further theme's name.
  const isExported = blocks.some(({ variables }) => variables.some(({ name }) => name === SYSTEM_VARIABLE))
  for (const mark of new Set(blocks.flatMap(({ selector }) => selector.marks))) {
    const { family, scheme } = readMark(mark)
    if (isExported && mark.value !== scheme) continue
    if (scheme && !family && found[scheme].size < MAX_SCHEME_MARKS)
      found[scheme].set(describeMark(mark), mark)
  }
  // Of `dark` and `dark-mode` in one attribute, the plain name is the scheme's.
  const marksOf = (scheme: Scheme): Mark[] =>
    createPage(
      [...found[scheme].values()].sort((a, b) => Number(b.value === scheme) - Number(a.value === scheme)),
    ).marks
  return { light: marksOf('light'), dark: marksOf('dark') }
}

export function findSwitches(collected: Collected): Switches {
  const schemes = findSchemeMarks(collected)
  const taken = new Set([...schemes.light, ...schemes.dark].map(describeMark)).add('[data-theme=system]')
  const others = new Map<string, Switch>()
  const scored = collected.blocks
    .filter(({ selector }) => selector.marks.length)
    .map((block) => ({ block, colors: block.variables.filter(({ name }) => isThemeColorName(name)).length }))
  let trials = 0

  // Rules with theme colours go first, so that a framework's component rules cannot use up the trials.
  for (const { block, colors } of scored.sort((a, b) => Math.sign(b.colors) - Math.sign(a.colors))) {
    for (const mark of block.selector.marks) {
      const key = describeMark(mark)
      if (taken.has(key) || (!mark.value && !readMark(mark).family) || trials++ > MAX_TRIALS) continue
      if (!SCHEMES.some((scheme) => matchBlock(block, createPage([mark, ...schemes[scheme]], scheme))))
        continue
      const { family, scheme } = readMark(mark)
      const found = others.get(key) ?? {
        mark,
        family: family || mark.value,
        scheme,
        isTheme: false,
        blocks: [],
      }
      others.set(key, found)
      found.blocks.push(block)
      found.isTheme ||= colors >= (THEME_WORD.test(key) ? 1 : 3)
      if (mark.attribute === 'data-theme' && isThemeName(mark.value) && matchBlock(block, createPage([mark])))
        found.ownScheme =
          schemeStatedBy(block.variables.findLast(({ name }) => name === COLOR_SCHEME)) ?? found.ownScheme
    }
  }
  return { schemes, others: [...others.values()] }
}

/** The switches that a name on the command line means: a family, a class or value, or a selector. */
export function switchesNamed(name: string, { others }: Switches): Switch[] {
  const wanted = name.toLowerCase().replace(/["']/g, '')
  return others.filter(({ family, mark }) =>
    [family, mark.value, describeMark(mark), `${mark.attribute}=${mark.value}`].some(
      (one) => one.toLowerCase() === wanted,
    ),
  )
}

export function familiesOf(switches: Switch[]): string[] {
  return [...new Set(switches.map(({ family }) => family))]
}
