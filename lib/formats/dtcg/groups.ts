import type { Scheme } from '../../tokens/schema'
import type { DesignToken } from './aliases'
import { choose, type Selection } from './choose'
import { lightnessOf } from './color'
import { familyOf, schemeOf } from './names'

export interface TokenTheme {
  scheme?: Scheme
  tokens: Map<string, DesignToken>
}

/** A token with a segment such as `dark` in its path. */
interface Moded {
  path: string
  /** The path without that segment. */
  shared: string
  mode: string
  isLeaf: boolean
  token: DesignToken
}

function modedTokens(tokens: Map<string, DesignToken>): Moded[] {
  return [...tokens].flatMap(([path, token]) => {
    const segments = path.split('.')
    const at = segments.findIndex((segment) => /light|dark|day|night/i.test(segment) && schemeOf(segment))
    const isLeaf = at === segments.length - 1
    // `primary-dark` and `on-dark` name colours, not modes.
    if (at < 0 || segments.length < 2 || (isLeaf && familyOf(segments[at]!))) return []
    return { path, shared: segments.toSpliced(at, 1).join('.'), mode: segments[at]!, isLeaf, token }
  })
}

/** Of tokens named light and dark, those that are modes and not shades of one colour. */
function modesAmong(moded: Moded[], tokens: Map<string, DesignToken>): Moded[] {
  const inScheme = (scheme: Scheme): Moded[] => moded.filter(({ mode }) => schemeOf(mode) === scheme)
  const lights = new Map(inScheme('light').map((one) => [one.shared, one]))
  const pairs = inScheme('dark').map((dark) => ({ dark, light: lights.get(dark.shared) }))
  // A light shade is always the lighter one. A light mode has dark text.
  const leavesAreModes = pairs.some(
    ({ dark, light }) =>
      dark.isLeaf && light && lightnessOf(light.token.value)! < lightnessOf(dark.token.value)!,
  )
  const paired = pairs.filter(({ dark, light }) =>
    dark.isLeaf ? light && leavesAreModes : light || (!familyOf(dark.mode) && tokens.has(dark.shared)),
  )
  const leaves = new Set(paired.filter(({ dark }) => dark.isLeaf).map(({ dark }) => dark.shared))
  const hasShadeBeside = (shared: string): boolean =>
    ['main', 'base', 'default', 'DEFAULT', '$root'].some((key) => tokens.has(`${shared}.${key}`))
  const groups = new Set(
    paired.flatMap(({ dark, light }) =>
      dark.isLeaf ? [] : [familyOf(dark.mode), familyOf((light ?? dark).mode)],
    ),
  )
  return moded.filter(({ isLeaf, shared, mode }) =>
    isLeaf ? leaves.has(shared) && !hasShadeBeside(shared) : groups.has(familyOf(mode)),
  )
}

/** Splits tokens that hold both schemes, as `color.light.text` and `color.dark.text` do, into themes with `color.text`. */
export function splitByGroups(tokens: Map<string, DesignToken>, selection: Selection): TokenTheme[] {
  const moded = modesAmong(modedTokens(tokens), tokens)
  if (!moded.length) return [{ tokens }]
  const common = new Map(tokens)
  for (const { path } of moded) common.delete(path)
  // `light` and `Light mode` are one mode.
  const optionOf = ({ mode }: Moded): string => (familyOf(mode) ? mode : schemeOf(mode)!)
  const options = new Set(moded.map(optionOf))
  if (![...options].some((option) => schemeOf(option) === 'light')) options.add('light')
  const { file, line } = moded[0]!.token
  const axis = { name: 'theme', options: [...options], location: { file, line } }
  return choose([axis], selection).map(({ scheme, options }) => {
    const own = moded.filter((one) => optionOf(one) === options.get(axis))
    return {
      scheme,
      tokens: new Map([...common, ...own.map(({ shared, token }) => [shared, token] as const)]),
    }
  })
}
