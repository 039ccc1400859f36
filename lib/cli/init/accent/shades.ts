// Finds the colours that go with an accent: in variables, in compiled CSS and in scripts.
import { isPaletteToken } from '../../../brand/inherit'
import { hasOtherMeaning, isColorful, isShadeOf, mayBeShadeOf } from '../../../recolor/family'
import { readLiteral } from '../../../recolor/literal'
import type { AccentOptions, ByScheme } from '../../../recolor/options'
import { isRecord } from '../../../shared/objects'
import { type Scheme, SCHEMES } from '../../../tokens/schema'
import { contains } from '../code/module'
import type { FoundAccent } from '../libraries/find'
import { loadInstalled } from '../packages'
import type { Project } from '../project'
import type { Candidate, Evidence } from './choose'
import { mayBeAccent, type Paint } from './paints'
import type { RootVariables } from './root-variables'
import type { ScriptColor } from './script-colors'

const MIN_CATEGORIES = 4
/** A step of one of Tailwind's scales that tell of a state, unless it is the accent's own. */
const STATUS_STEP = /-(red|amber|yellow|green|emerald)-\d+(\/|$)/
/** A name or a key that ends in a step of a scale, such as 100. */
const STEP = /(^|-)\d+0$/
const LABEL = /-(foreground|content|contrast\w*)$/

export const byScheme = <Value>([light, dark]: Value[]): ByScheme<Value> =>
  light === dark ? light! : [light!, dark!]

/** The name that a scale's steps share: `--color-brand` for `--color-brand-500`, and `indigo` for `bg-indigo-600`. */
const stemOf = (name: string): string =>
  name.replace(
    /^(?:.*:)?!?(?:bg|text|border|ring|from|via|to|fill|stroke|outline)-|(-(\d+|default|main))?(\/.*)?$/gi,
    '',
  )

/** A scale goes whole, or an icon would change and the tint behind it would not. */
const goesWithScale = (accent: string, hex: string, steps: string[]): boolean =>
  mayBeShadeOf(accent, hex) &&
  steps.filter((step) => isShadeOf(accent, step)).length >= steps.length / 2 &&
  steps.length > 1

/** The variables that hold the accent: those of its scale, and any other of its hue that the app has. */
function listVariables(
  { color, variable }: Candidate,
  variables: RootVariables,
  isUnused: (name: string) => boolean,
): AccentOptions['variables'] {
  const stem = variable && stemOf(variable)
  const isInScale = (name: string): boolean =>
    stemOf(name) === stem || (stem === '--primary' && name === '--sidebar-primary')

  // As --brand-soft is, or --main-tint after --main-color.
  const isNamedAfter = (name: string): boolean =>
    !!stem && name.startsWith(`${stem.replace(/-colou?r$/, '')}-`)

  const listSteps = (name: string, scheme: Scheme): string[] =>
    [...variables[scheme]]
      .filter(([other]) => STEP.test(name) && stemOf(other) === stemOf(name))
      .flatMap(([, written]) => readLiteral(written)?.hex ?? [])

  function valueIn(name: string, scheme: Scheme): string | null {
    const written = variables[scheme].get(name) ?? ''
    const literal = readLiteral(written)
    if (!literal) return null
    const { hex } = literal
    // Sass writes a shade as three percentages of ten digits each.
    const value = written.length > 32 ? literal.write(hex) : written
    if (isInScale(name)) return value
    if (hasOtherMeaning(name) || isUnused(name) || STATUS_STEP.test(name)) return null
    if (isNamedAfter(name) && !LABEL.test(name) && mayBeShadeOf(color[scheme], hex)) return value
    if (!isShadeOf(color[scheme], hex) && !goesWithScale(color[scheme], hex, listSteps(name, scheme)))
      return null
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
function listAccentPaints(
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
    if (STATUS_STEP.test(paint.className ?? '') && !isStep(paint)) return false
    return (
      mayBeAccent(paint) && (isStep(paint) || SCHEMES.some((scheme) => isCompiledShade(color[scheme], paint)))
    )
  })
}

/** A grey accent's value is also that of text and shadows, which only a fill tells it from. */
const isCompiledShade = (accent: string, { hex, property }: Paint): boolean =>
  isShadeOf(accent, hex) && (isColorful(accent) || property.startsWith('background'))

/** Tailwind builds only the steps that are used today. One that is used tomorrow should be the tenant's too. */
function readTailwindScale(
  { workspace }: Project,
  accent: Candidate,
  paints: Paint[],
): { variables: [string, string][]; compiled: string[] } {
  const main = paints.find(({ hex, className = '' }) => hex === accent.color.light && /-\d+$/.test(className))
  const name = main && stemOf(main.className!)
  const scale = name && Object(loadInstalled(workspace.folder, 'tailwindcss/colors'))[name]
  const steps = isRecord(scale) ? Object.entries(scale as Record<string, string>) : []
  const compiled = steps.map(([, value]) => readLiteral(value)!.hex)
  if (!compiled.includes(accent.color.light)) return { variables: [], compiled: [] }
  if (!main!.variable) return { variables: [], compiled }
  return { variables: steps.map(([step, value]) => [`--color-${name}-${step}`, value]), compiled: [] }
}

/** `known` are the shades that the app's CSS has. A grey accent has none in scripts, where black means many things. */
function listScriptShades(
  { color }: Candidate,
  all: ScriptColor[],
  known: string[],
  library?: FoundAccent,
): ScriptColor[] {
  const accents = Object.values(color).filter(isColorful)
  const isKnown = (hex: string): boolean =>
    accents.length > 0 && isColorful(hex) && [...known, ...accents].includes(hex)
  const isNear = (hex: string): boolean => accents.some((accent) => isShadeOf(accent, hex))
  // Among colours for categories, such as labels or a picker's swatches, one is near the accent only by chance.
  function isAmongOthers({ module, node }: ScriptColor): boolean {
    const list = module.ancestors(node).findLast(({ type }) => /^(Array|Object)Expression$/.test(type))
    const inList = all.filter((one) => list && one.module === module && contains(list, one.node))
    const others = inList.filter(({ hex }) => isColorful(hex) && !isNear(hex))
    return others.length >= MIN_CATEGORIES && !library?.holds(module, node)
  }
  const taken = all.filter((one) => isKnown(one.hex) || (isNear(one.hex) && !isAmongOthers(one)))
  const scaleOf = ({ module, node, key = '' }: ScriptColor): unknown =>
    STEP.test(key) && module.ancestors(node)[1]
  function isInTakenScale(one: ScriptColor): boolean {
    const scale = scaleOf(one)
    const steps = scale ? all.filter((other) => scaleOf(other) === scale) : []
    const hexes = steps.map(({ hex }) => hex)
    return (
      steps.some((step) => taken.includes(step)) &&
      accents.some((accent) => goesWithScale(accent, one.hex, hexes))
    )
  }
  return all.filter((one) => taken.includes(one) || isInTakenScale(one))
}

export interface Shades {
  variables: AccentOptions['variables']
  paints: Paint[]
  scriptColors: ScriptColor[]
  /** The rest of a scale of Tailwind 3's. */
  unusedSteps: string[]
}

/** `library` is the one whose primary colour the accent is. */
export function findShades(
  project: Project,
  accent: Candidate,
  evidence: Evidence,
  library?: FoundAccent,
): Shades {
  // A library declares every hue that it has, of which the app's accent is one.
  const read = evidence.paints.filter(({ sheet }) => !sheet.isLibrary).map(({ variable }) => variable)
  const isUnused = (name: string): boolean =>
    !!library?.scale && !library.scale.test(name) && !read.includes(name)
  const tailwind = readTailwindScale(project, accent, evidence.paints)
  const { light, dark } = evidence.variables
  const withScale = (values: Map<string, string>): Map<string, string> =>
    new Map([...tailwind.variables, ...values])
  const variables = listVariables(accent, { light: withScale(light), dark: withScale(dark) }, isUnused)
  const paints = listAccentPaints(accent, evidence.paints, variables)
  const values = Object.values(variables ?? {}).flat()
  const known = [...values.flatMap((value) => readLiteral(value ?? '') ?? []), ...paints].map(
    ({ hex }) => hex,
  )
  const scriptColors = listScriptShades(accent, evidence.scriptColors, known, library)
  return { variables, paints, scriptColors, unusedSteps: tailwind.compiled }
}
