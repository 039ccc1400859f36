import { posix } from 'node:path'
import { MAX_THEMES } from '../../brand/brand'
import { didYouMean, quote, shortList } from '../../shared/text'
import { type Scheme, SCHEMES } from '../../tokens/schema'
import { type ImportNote, remark, uniqueNotes } from '../messages'
import type { ReadContext, Reading, SourceTheme } from '../reading'
import { ImportError, type SourceLocation, type Source } from '../source'
import { matchBlock } from './cascade'
import { collect, type Collected } from './collect'
import { createPage, readName } from './page'
import { type Pair, type PairChoice, readPair } from './pair'
import { parseStylesheet, type Stylesheet } from './parse'
import { familiesOf, findSwitches, type Switch, type Switches, switchesNamed } from './switches'
import { hasColors, type PageTheme, readTheme } from './theme'
import { SYSTEM_VARIABLE } from './write'

const HOW_TO_CHOOSE = 'Choose with --select NAME, or with --light NAME and --dark NAME.'
/** Every theme holds its own copy of the variables that it inherits. */
const MAX_VARIABLES_IN_ALL = 1_000_000

function isNamed({ name }: Source, wanted: string | undefined): boolean {
  return (
    !!wanted &&
    [posix.normalize(wanted), posix.normalize(`${wanted}.css`)].some((one) => `/${name}`.endsWith(`/${one}`))
  )
}

/** Of `light.css` and `dark.css`, the dark one applies only in dark, and on top of the rest. */
function withSchemes(
  sheets: Stylesheet[],
  { light, dark }: ReadContext,
): (Stylesheet & { scheme?: Scheme })[] {
  const isDark = ({ source }: Stylesheet): boolean =>
    dark
      ? isNamed(source, dark)
      : sheets.length > 1 &&
        !isNamed(source, light) &&
        readName(posix.basename(source.name)).scheme === 'dark'
  return [
    ...sheets.filter((sheet) => !isDark(sheet)),
    ...sheets.filter(isDark).map((sheet) => ({ ...sheet, scheme: 'dark' as const })),
  ]
}

function readChoice(
  context: ReadContext,
  sheets: Stylesheet[],
  switches: Switches,
  location: SourceLocation,
): PairChoice {
  function find(flag: 'select' | Scheme, name: string): Switch[] {
    const found = switchesNamed(name, switches)
    if (found.length || SCHEMES.some((scheme) => scheme === name && (flag === 'select' || flag === scheme)))
      return found
    const known = familiesOf(switches.others.filter(({ isTheme }) => isTheme))
    const advice = known.length
      ? `Candidates: ${shortList(known)}.${didYouMean(name, known)}`
      : 'There is nothing to choose.'
    throw new ImportError(`--${flag} ${quote(name)} names no theme here. ${advice}`, location, {
      code: 'unknown-choice',
      data: { option: flag, name, choices: known },
    })
  }
  const choice: PairChoice = { selected: context.select.flatMap((name) => find('select', name)) }
  for (const scheme of SCHEMES) {
    const name = context[scheme]
    if (!name) continue
    const isFile = sheets.some(({ source }) => isNamed(source, name)) && !switchesNamed(name, switches).length
    choice[scheme] = isFile ? [] : find(scheme, name)
  }
  return choice
}

/** Where the root has no theme: the only family, or the only light theme and the only dark one. */
function chooseAlone(candidates: Switch[], location: SourceLocation): PairChoice {
  if (familiesOf(candidates).length === 1 && !candidates.some((one) => one.ownScheme))
    return { selected: candidates }
  const [light = [], dark = []] = SCHEMES.map((scheme) =>
    candidates.filter((one) => one.ownScheme === scheme),
  )
  if (light.length > 1 || dark.length > 1 || light.length + dark.length < candidates.length) {
    const choices = familiesOf(candidates)
    throw new ImportError(
      `There are several themes and none is the default: ${shortList(choices)}. ${HOW_TO_CHOOSE}`,
      location,
      { code: 'choice-needed', data: { of: 'theme', choices } },
    )
  }
  return light.length && dark.length ? { selected: [], light, dark } : { selected: candidates }
}

function readSystem(text: string | undefined, themes: SourceTheme[]): Reading['system'] {
  if (text === 'none') return false
  const [light, dark] = text?.split(/\s+/) ?? []
  const has = (name: string | undefined, scheme: Scheme): name is string =>
    name === scheme || themes.some((theme) => theme.name === name && theme.scheme === scheme)
  return has(light, 'light') && has(dark, 'dark') ? { light, dark } : undefined
}

function overriddenFiles(sheets: Stylesheet[], { blocks }: Collected, { themes, pages }: Pair): ImportNote[] {
  const name = themes.light?.matches.primary
  const winner = name && themes.light?.variables.get(name)?.file
  if (!winner || sheets.length < 2) return []
  const setters = blocks.flatMap((block) =>
    matchBlock(block, pages.light)
      ? block.variables.filter((one) => one.name === name).map(({ file }) => file)
      : [],
  )
  const overridden = [...new Set(setters)].filter((file) => file !== winner)
  if (!overridden.length) return []
  const message = `${winner} overrides ${shortList(overridden)}. If one is the dark theme, name it with --dark FILE.`
  return [{ code: 'file-overridden', data: { file: winner, overridden }, message }]
}

function offerThemes({ offer }: ReadContext, themes: Switch[]): void {
  if (themes.length)
    offer({ of: 'theme', select: familiesOf(themes), schemes: themes.map(({ mark }) => mark.value) })
}

export function readStylesheets(sheets: Stylesheet[], context: ReadContext): Omit<Reading, 'format'> {
  const location = { file: sheets[0]!.source.name }
  const collected = collect(withSchemes(sheets, context), context)
  const switches = findSwitches(collected)
  const notes = collected.notes.map(remark)
  const isChosen = context.select.length > 0 || !!context.light || !!context.dark
  let candidates = switches.others.filter(({ isTheme, ownScheme }) => isTheme || ownScheme)
  // Switches that do not look like themes are offered only once they are needed.
  offerThemes(context, candidates.length || !isChosen ? candidates : switches.others)
  if (sheets.length > 1)
    context.offer({ of: 'file', select: [], schemes: sheets.map(({ source }) => source.name) })
  let choice = readChoice(context, sheets, switches, location)
  let pair = readPair(collected, switches, choice)

  if (!isChosen && !Object.values(pair.themes).some(hasColors)) {
    if (!candidates.length && Object.values(pair.themes).every(({ tokens }) => !tokens.size))
      candidates = switches.others
    if (candidates.length) {
      offerThemes(context, candidates)
      choice = chooseAlone(candidates, location)
      pair = readPair(collected, switches, choice)
      notes.push(remark(`The root element has no theme, so this is ${shortList(familiesOf(candidates))}.`))
    }
  }

  const themes: SourceTheme[] = []
  function add(name: string, scheme: Scheme, theme: PageTheme): void {
    themes.push({ name, scheme, tokens: theme.tokens, matches: theme.matches })
    notes.push(...theme.notes.map(remark))
  }
  for (const scheme of SCHEMES) if (pair.themes[scheme]) add(scheme, scheme, pair.themes[scheme])

  const { variables } = (pair.themes.light ?? pair.themes.dark)!
  const system = variables.get(SYSTEM_VARIABLE)?.text
  const used = new Set([choice.selected, choice.light ?? [], choice.dark ?? []].flat())
  const isDefault = ({ blocks }: Switch): boolean =>
    !system && blocks.every((block) => SCHEMES.some((scheme) => matchBlock(block, pair.pages[scheme])))
  const rest = candidates.filter((one) => !used.has(one) && !isDefault(one))
  const further = isChosen ? [] : rest.filter(({ ownScheme }) => ownScheme)
  const fit =
    further.length <= MAX_THEMES - SCHEMES.length && further.length * variables.size <= MAX_VARIABLES_IN_ALL
  for (const { mark, ownScheme } of fit ? further : [])
    add(mark.value, ownScheme!, readTheme(collected, createPage([mark]), ownScheme!))

  const leftOut = familiesOf(fit ? rest.filter((one) => !further.includes(one)) : rest)
  if (leftOut.length)
    notes.push({
      code: 'left-out',
      data: { of: 'theme', choices: leftOut },
      message: `Other themes here: ${shortList(leftOut)}. ${HOW_TO_CHOOSE}`,
    })
  notes.push(...pair.notes.map(remark), ...overriddenFiles(sheets, collected, pair))
  return { themes, system: readSystem(system, themes), notes: uniqueNotes(notes) }
}

/** Reads what the cascade gives the root element in light and in dark. */
export function readCss(sources: Source[], context: ReadContext): Reading {
  return { format: 'CSS', ...readStylesheets(sources.map(parseStylesheet), context) }
}
