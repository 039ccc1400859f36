import { isPaletteToken } from '../../../brand/inherit'
import { hasOtherMeaning, isColorful, isShadeOf } from '../../../recolor/family'
import { readLiteral } from '../../../recolor/literal'
import type { AccentOptions, ByScheme } from '../../../recolor/options'
import { type Scheme, SCHEMES } from '../../../tokens/schema'
import type { Candidate } from './choose'
import { mayBeAccent, type Paint } from './paints'
import type { RootVariables } from './root-variables'

const LABEL = /-(foreground|content|contrast\w*)$/

export const byScheme = <Value>([light, dark]: Value[]): ByScheme<Value> =>
  light === dark ? light! : [light!, dark!]

/** The name that a scale's steps share: `--color-brand` for `--color-brand-500`, and `indigo` for `bg-indigo-600`. */
export const stemOf = (name: string): string =>
  name.replace(
    /^(?:.*:)?!?(?:bg|text|border|ring|from|via|to|fill|stroke|outline)-|(-(\d+|default|main))?(\/.*)?$/gi,
    '',
  )

/** The variables that hold the accent: those of its scale, and any other of its hue that the app has. */
export function listVariables(
  { color, variable }: Candidate,
  variables: RootVariables,
  isUnused: (name: string) => boolean,
): AccentOptions['variables'] {
  const stem = variable && stemOf(variable)
  const isInScale = (name: string): boolean =>
    stemOf(name) === stem || (stem === '--primary' && name === '--sidebar-primary')

  function valueIn(name: string, scheme: Scheme): string | null {
    const written = variables[scheme].get(name) ?? ''
    const literal = readLiteral(written)
    if (!literal) return null
    const { hex } = literal
    // Sass writes a shade as three percentages of ten digits each.
    const value = written.length > 32 ? literal.write(hex) : written
    if (isInScale(name)) return value
    if (hasOtherMeaning(name) || isUnused(name) || !isShadeOf(color[scheme], hex)) return null
    // A grey accent shares its value with surfaces and borders by chance. Only what is written in it goes with it.
    const isSurface = isPaletteToken(name.slice(2)) && !/(secondary|accent)-foreground$/.test(name)
    return isColorful(color[scheme]) || (LABEL.test(name) && !isSurface) ? value : null
  }
  const entries = [...new Set([...variables.light.keys(), ...variables.dark.keys()])]
    .map((name) => [name, byScheme(SCHEMES.map((scheme) => valueIn(name, scheme)))] as const)
    .filter(([, value]) => value !== null)
  return entries.length ? Object.fromEntries(entries) : undefined
}

/** The paints in the accent or one of its shades. */
export function listAccentPaints(
  { color }: Candidate,
  paints: Paint[],
  variables: AccentOptions['variables'] = {},
): Paint[] {
  const stems = paints.flatMap(({ hex, className = '' }) =>
    hex === color.light && /-\d+$/.test(className) ? stemOf(className) : [],
  )
  const isStep = ({ className = '' }: Paint): boolean =>
    /-\d+(\/|$)/.test(className) && stems.includes(stemOf(className))
  return paints.filter((paint) => {
    if (paint.variable) return Object.hasOwn(variables, paint.variable)
    return (
      mayBeAccent(paint) && (isStep(paint) || SCHEMES.some((scheme) => isCompiledShade(color[scheme], paint)))
    )
  })
}

/** A grey accent's value is also that of text and shadows, which only a fill tells it from. */
const isCompiledShade = (accent: string, { hex, property }: Paint): boolean =>
  isShadeOf(accent, hex) && (isColorful(accent) || property.startsWith('background'))
