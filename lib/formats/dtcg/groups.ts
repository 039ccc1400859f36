import type { Scheme } from '../../tokens/schema'
import type { DesignToken } from './aliases'
import { chooseCombinations, type Selection } from './choose'
import { lightnessOf } from './color'
import { familyOf, schemeOf } from './names'

export interface TokenTheme {
  scheme?: Scheme
  tokens: Map<string, DesignToken>
}

/** A token with a segment such as `dark` in its path. */
interface ModeToken {
  path: string
  /** The path without that segment. */
  basePath: string
  mode: string
  isLeaf: boolean
  token: DesignToken
}

function findModeTokens(tokens: Map<string, DesignToken>): ModeToken[] {
  return [...tokens].flatMap(([path, token]) => {
    const segments = path.split('.')
    const at = segments.findIndex((segment) => /light|dark|day|night/i.test(segment) && schemeOf(segment))
    const isLeaf = at === segments.length - 1
    // `primary-dark` and `on-dark` name colours, not modes.
    if (at < 0 || segments.length < 2 || (isLeaf && familyOf(segments[at]!))) return []
    return { path, basePath: segments.toSpliced(at, 1).join('.'), mode: segments[at]!, isLeaf, token }
  })
}

/** `light` and `dark` can name modes, or shades as in `primary.dark` beside `primary.main`. This keeps the modes. */
function withoutShades(modeTokens: ModeToken[], tokens: Map<string, DesignToken>): ModeToken[] {
  const inScheme = (scheme: Scheme): ModeToken[] => modeTokens.filter(({ mode }) => schemeOf(mode) === scheme)
  const lights = new Map(inScheme('light').map((one) => [one.basePath, one]))
  const pairs = inScheme('dark').map((dark) => ({ dark, light: lights.get(dark.basePath) }))
  // If `text.light` is darker than `text.dark`, they cannot be shades of one colour, and so must be modes.
  const leavesAreModes = pairs.some(
    ({ dark, light }) =>
      dark.isLeaf && light && lightnessOf(light.token.value)! < lightnessOf(dark.token.value)!,
  )
  const paired = pairs.filter(({ dark, light }) =>
    dark.isLeaf ? light && leavesAreModes : light || (!familyOf(dark.mode) && tokens.has(dark.basePath)),
  )
  const leaves = new Set(paired.filter(({ dark }) => dark.isLeaf).map(({ dark }) => dark.basePath))
  const hasShadeBeside = (basePath: string): boolean =>
    ['main', 'base', 'default', 'DEFAULT', '$root'].some((key) => tokens.has(`${basePath}.${key}`))
  const groups = new Set(
    paired.flatMap(({ dark, light }) =>
      dark.isLeaf ? [] : [familyOf(dark.mode), familyOf((light ?? dark).mode)],
    ),
  )
  return modeTokens.filter(({ isLeaf, basePath, mode }) =>
    isLeaf ? leaves.has(basePath) && !hasShadeBeside(basePath) : groups.has(familyOf(mode)),
  )
}

/** Splits tokens that hold both schemes, as `color.light.text` and `color.dark.text` do, into themes with `color.text`. */
export function splitByGroups(tokens: Map<string, DesignToken>, selection: Selection): TokenTheme[] {
  const modeTokens = withoutShades(findModeTokens(tokens), tokens)
  if (!modeTokens.length) return [{ tokens }]
  const common = new Map(tokens)
  for (const { path } of modeTokens) common.delete(path)
  // `light` and `Light mode` are one mode.
  const optionOf = ({ mode }: ModeToken): string => (familyOf(mode) ? mode : schemeOf(mode)!)
  const options = new Set(modeTokens.map(optionOf))
  if (![...options].some((option) => schemeOf(option) === 'light')) options.add('light')
  const { file, line } = modeTokens[0]!.token
  const axis = { name: 'theme', options: [...options], location: { file, line } }
  return chooseCombinations([axis], selection).map(({ scheme, options }) => {
    const own = modeTokens.filter((one) => optionOf(one) === options.get(axis))
    return {
      scheme,
      tokens: new Map([...common, ...own.map(({ basePath, token }) => [basePath, token] as const)]),
    }
  })
}
