import { quote } from '../../shared/text'
import { type Scheme, SCHEMES } from '../../tokens/schema'
import type { ImportNote } from '../messages'
import type { Choices, ReadContext } from '../reading'
import { ImportError, type SourceLocation } from '../source'
import { list, type Part } from './document'
import { familyOf, schemeOf, slug } from './names'

/** Alternatives of which one holds at a time: a resolver's modifier, a group of themes, a collection's modes. */
export interface Axis {
  name: string
  options: string[]
  default?: string
  location: SourceLocation
}

/** The layers that make one theme. Where no name tells its scheme, its colours do. */
export interface Variant {
  scheme?: Scheme
  layers: Part[]
}

export interface Combination {
  scheme?: Scheme
  options: Map<Axis, string>
}

type Picks = Partial<Record<Scheme | 'any', string>>

/** The user's flags, and a record of which were understood, so that none is silently ignored. */
export interface Selection extends Choices, Pick<ReadContext, 'offer'> {
  used: Set<string>
  offered: Set<string>
  notes: ImportNote[]
}

export function isNamed(option: string, given: string): boolean {
  const bare = (name: string): string => slug(name.replace(/(\.tokens)?(\.json[c5]?)?$/i, ''))
  return (
    option === given ||
    bare(option) === bare(given) ||
    (/\.json[c5]?$/i.test(given) && bare(option) === bare(given.replace(/.*[\\/]/, '')))
  )
}

/** The part of a flag's value that is meant for an axis. */
function meantFor(axis: Axis, given: string): string | undefined {
  const at = given.indexOf('=')
  return at < 0 ? given : slug(given.slice(0, at)) === slug(axis.name) ? given.slice(at + 1) : undefined
}

function ambiguous({ name, location }: Axis, options: string[]): ImportError {
  const example = /\s/.test(name + options[0]) ? quote(`${name}=${options[0]}`) : `${name}=${options[0]}`
  const advice = `Choose with --select NAME, such as --select ${example}, or with --light NAME and --dark NAME.`
  return new ImportError(
    `There is more than one ${name} and no default: ${list(options)}. ${advice}`,
    location,
    { code: 'choice-needed', data: { of: name, choices: options } },
  )
}

function byScheme(axis: Axis, options: string[]): Picks {
  const hasDark = options.some((option) => schemeOf(option) === 'dark')
  const hasLight = options.some((option) => schemeOf(option) === 'light')
  const picks: Picks = {}
  for (const option of options) {
    if (hasLight && !schemeOf(option)) continue
    const key = schemeOf(option) ?? (hasDark ? 'light' : 'any')
    if (picks[key]) throw ambiguous(axis, options)
    picks[key] = option
  }
  return picks
}

function familyIn({ options }: Axis, family: string): string[] {
  return options.filter((option) => familyOf(option) === family)
}

function selected(axis: Axis, selection: Selection): Picks | undefined {
  let picks: Picks | undefined
  for (const given of selection.select) {
    const name = meantFor(axis, given)
    if (!name) continue
    const family = schemeOf(name) || !familyOf(name) ? [] : familyIn(axis, familyOf(name))
    const options = family.length ? family : axis.options.filter((option) => isNamed(option, name))
    if (!options.length) continue
    const more = byScheme(axis, options)
    if (Object.keys(more).some((key) => picks && key in picks))
      throw new ImportError(
        `--select names more than one ${axis.name}. Choose one of: ${list(axis.options)}.`,
        axis.location,
        { code: 'choices-conflict', data: { of: axis.name, choices: axis.options } },
      )
    picks = { ...picks, ...more }
    selection.used.add(given)
  }
  return picks
}

function byDefault(axis: Axis): Picks | undefined {
  const { options } = axis
  const families = new Set(options.map(familyOf))
  if (families.size === 1) return byScheme(axis, options)
  const others = options.filter((option) => schemeOf(option) !== 'dark')
  const plain = familyIn(axis, '')
  const plainDark = plain.filter((option) => schemeOf(option) === 'dark')
  if (axis.default === undefined && plain.length > plainDark.length) return byScheme(axis, plain)
  const first = axis.default ?? (plainDark.length && others.length === 1 ? others[0] : undefined)
  if (first === undefined) return
  if (!schemeOf(first) && plainDark.length === 1) return { light: first, dark: plainDark[0] }
  return byScheme(axis, familyIn(axis, familyOf(first)))
}

function pick(axis: Axis, selection: Selection): Picks {
  const flagged: Picks = {}
  for (const scheme of SCHEMES) {
    const name = selection[scheme] && meantFor(axis, selection[scheme])
    const option = name && axis.options.find((one) => isNamed(one, name))
    if (!option) continue
    flagged[scheme] = option
    selection.used.add(selection[scheme]!)
  }
  const chosen = selected(axis, selection)
  const usual = flagged.light && flagged.dark ? {} : (chosen ?? byDefault(axis))
  const isFlagged = Boolean(flagged.light ?? flagged.dark)
  if (!usual && !isFlagged) throw ambiguous(axis, axis.options)
  const { any, ...rest } = usual ?? {}
  const picks = isFlagged
    ? { ...(any && any !== flagged.dark && { light: any }), ...rest, ...flagged }
    : usual!

  const taken = Object.values(picks)
  const left = axis.options.filter((option) => !taken.includes(option))
  if (left.length && !chosen) {
    const flags = `--select ${axis.name}=NAME, --light NAME or --dark NAME`
    selection.notes.push({
      code: 'left-out',
      data: { of: axis.name, choices: left },
      message: `Read ${axis.name} ${taken.join(' and ')}. Left out: ${list(left)}. Choose with ${flags}.`,
    })
  }
  return picks
}

/** One option of every axis, for each scheme that the options cover. */
export function choose(axes: Axis[], selection: Selection): Combination[] {
  const picked = axes.map((axis) => {
    const names = axis.options.map((option) => `${axis.name}=${option}`)
    for (const name of names) selection.offered.add(name)
    if (names.length > 1) selection.offer({ of: axis.name, select: names, schemes: names })
    return { axis, picks: pick(axis, selection) }
  })
  const schemed = picked.filter(({ picks }) => picks.light ?? picks.dark)
  const common = SCHEMES.filter((scheme) => schemed.length && schemed.every(({ picks }) => picks[scheme]))
  return (common.length ? common : [undefined]).map((scheme) => ({
    scheme,
    options: new Map(
      picked.map(({ axis, picks }) => [axis, (scheme && picks[scheme]) ?? Object.values(picks)[0]!]),
    ),
  }))
}

export function refuseUnused(
  { select, light, dark, used, offered }: Selection,
  location: SourceLocation,
): void {
  const flags = [
    ...select.map((name) => ['select', name] as const),
    ['light', light],
    ['dark', dark],
  ] as const
  for (const [flag, name] of flags) {
    if (name === undefined || used.has(name)) continue
    const advice = offered.size ? `Choose from: ${list([...offered])}.` : 'They hold only one theme.'
    throw new ImportError(`--${flag} ${name}: the files have nothing of that name. ${advice}`, location, {
      code: 'unknown-choice',
      data: { option: flag, name, choices: [...offered] },
    })
  }
}
