// What `allow` and `locked` name, and which parts of a tenant each name covers.
import { isPaletteToken } from '../brand/inherit'
import { isRecord } from '../shared/objects'
import { joinPath } from '../shared/text'
import { settableEntries } from '../tokens/optional'
import { type Schema, SCHEMES, variableName } from '../tokens/schema'

/** Each section with its fields. Tokens are shared out by `sectionsOfToken`, and domains are no part of a design. */
const FIELDS = {
  logo: ['logo'],
  color: ['color', 'vivid'],
  accents: ['secondaryColor', 'neutral'],
  radius: [],
  fonts: ['fonts'],
  tokens: [],
  themes: ['system', 'scheme', 'defaultTheme'],
  palettes: ['palettes'],
  domains: [],
  images: [],
  css: ['css'],
} satisfies Record<string, string[]>

export type Section = keyof typeof FIELDS

export const SECTIONS = Object.keys(FIELDS) as Section[]
const DEFAULT_ALLOW = SECTIONS.filter((section) => section !== 'css')

/** The fields of a tenant that an editor changes. They need not have been validated. */
export interface Look {
  brand?: unknown
  defaultTheme?: unknown
}

interface Coverage {
  /** A plan must allow all of these. */
  sections: Section[]
  /** What the part could override without belonging to it. A lock on one of these rules it out too. */
  overrides: Section[]
}

/** One value of a look. An empty object stands for a theme or a palette itself, whose values follow it. */
export interface Part extends Coverage {
  /** Within the brand, with tokens by their variables' names. `defaultTheme` counts as a field of it. */
  path: string[]
  value: unknown
}

const sectionsOfField = (field: string): Section[] =>
  SECTIONS.filter((section) => (FIELDS[section] as string[]).includes(field))

export const isExtraTheme = (name: string): boolean => !(SCHEMES as readonly string[]).includes(name)

/** `within` is the extra theme's or the palette's section, whose colours are its own and need no `tokens`. */
export function sectionsOfToken(name: string, schema: Schema, within: Section[] = []): Coverage {
  if (name === 'radius') return { sections: [...within, 'radius'], overrides: [] }
  const type = settableEntries(schema).get(name)?.token.type
  if (type === 'fontFamily') return { sections: [...within, 'fonts'], overrides: [] }
  if (type === 'url') return { sections: [...within, 'images'], overrides: [] }
  const overrides: Section[] = /^(sidebar-)?primary$/.test(name) ? ['color'] : []
  return within.length && isPaletteToken(name)
    ? { sections: within, overrides: [...overrides, 'tokens'] }
    : { sections: [...within, 'tokens'], overrides }
}

const entriesOf = (value: unknown): [string, unknown][] =>
  isRecord(value) ? Object.entries(value).filter(([, field]) => field !== undefined) : []

function flatten(tokens: unknown, parent = ''): [string, unknown][] {
  return entriesOf(tokens).flatMap(([key, value]) =>
    isRecord(value) ? flatten(value, joinPath(parent, key)) : [[variableName(joinPath(parent, key)), value]],
  )
}

/** The parts of a brand, or of one of its themes or palettes. */
function partsOf(owner: unknown, at: string[], within: Section[], schema: Schema): Part[] {
  const group = (path: string[], sections: Section[], fields: unknown): Part[] => [
    ...(sections.length ? [{ path, value: {}, sections, overrides: [] }] : []),
    ...partsOf(fields, path, sections, schema),
  ]
  return entriesOf(owner).flatMap(([field, value]): Part[] => {
    const path = [...at, field]
    const isInTheme = at.at(-2) === 'themes'
    if (field === 'tokens')
      return flatten(value).map(([name, token]) => ({
        path: [...path, name],
        value: token,
        ...sectionsOfToken(name, schema, within),
      }))
    if (field === 'themes')
      return entriesOf(value).flatMap(([name, theme]) =>
        group([...path, name], !at.length && isExtraTheme(name) ? ['themes'] : within, theme),
      )
    if (field === 'palettes')
      return [
        // Even with none in it, this takes the place of inherited palettes.
        ...group(path, ['palettes'], {}),
        ...entriesOf(value).flatMap(([name, palette]) => group([...path, name], ['palettes'], palette)),
      ]
    if (!at.length) return [{ path, value, sections: sectionsOfField(field), overrides: [] }]
    return [{ path, value, sections: within, overrides: isInTheme ? [] : sectionsOfField(field) }]
  })
}

export function listParts({ brand, defaultTheme }: Look, schema: Schema): Part[] {
  return partsOf({ ...(isRecord(brand) && brand), defaultTheme }, [], [], schema)
}

/** The look that has these parts and no others. */
export function joinParts(parts: Part[]): { brand: Record<string, unknown>; defaultTheme?: string } {
  const join = (within: Part[], depth: number): unknown => {
    const inner = within.filter(({ path }) => path.length > depth)
    if (!inner.length) return within[0]?.value ?? {}
    const byKey = new Map<string, Part[]>()
    for (const part of inner) byKey.set(part.path[depth]!, [...(byKey.get(part.path[depth]!) ?? []), part])
    return Object.fromEntries([...byKey].map(([key, group]) => [key, join(group, depth + 1)]))
  }
  const { defaultTheme, ...brand } = join(parts, 0) as Record<string, unknown>
  return { brand, defaultTheme: defaultTheme as string | undefined }
}

/** One of the tenants that a tenant is built on. */
export interface Ancestor {
  id: string
  name: string
  locked: Section[]
  /** The sections in which it sets something itself. */
  sets: Section[]
}

/** What decides which parts a tenant may set. A `ResolvedTenant` is one. */
export interface Limits {
  allow?: readonly Section[]
  /** Its parent first. */
  ancestors?: Ancestor[]
}

/** Why a tenant may not set something: its plan, or with `lockedBy`, the lock of the ancestor of that name. */
export interface Restriction {
  section: Section
  lockedBy?: string
}

/** Nothing, if the tenant may set this section or part. A lock is named first, since no upgrade would lift it. */
export function findRestriction(
  { allow = DEFAULT_ALLOW, ancestors = [] }: Limits,
  what: Section | Coverage,
): Restriction | undefined {
  const { sections, overrides } = typeof what === 'string' ? { sections: [what], overrides: [] } : what
  for (const section of [...sections, ...overrides]) {
    const owner = ancestors.findLast(({ locked }) => locked.includes(section))
    if (owner) return { section, lockedBy: owner.name }
  }
  const section = sections.find((one) => !allow.includes(one))
  return section && { section }
}

/** One for each section that stands in the way of any of these parts. */
export function listRestrictions(limits: Limits, parts: Part[]): Restriction[] {
  const found = parts.flatMap((part) => findRestriction(limits, part) ?? [])
  return [...new Map(found.map((restriction) => [restriction.section, restriction])).values()]
}

export const isSection = (name: string): name is Section => Object.hasOwn(FIELDS, name)

export function describeRestriction({ section, lockedBy }: Restriction): string {
  return lockedBy ? `${lockedBy} has locked "${section}".` : `This plan does not include "${section}".`
}
