import { toOklch } from '../../../brand/color-math'
import { hasOtherMeaning, isColorful, isShadeOf } from '../../../recolor/family'
import { readLiteral } from '../../../recolor/literal'
import type { Scheme } from '../../../tokens/schema'
import type { FoundAccent } from '../libraries/find'
import { mayBeAccent, type Paint } from './paints'
import type { RootVariables } from './root-variables'
import type { ScriptColor } from './script-colors'

export interface Candidate {
  /** In hex. */
  color: Record<Scheme, string>
  /** Ends the sentence "It is". */
  reason: string
  variable?: string
}

export interface Evidence {
  variables: RootVariables
  paints: Paint[]
  scriptColors: ScriptColor[]
}

const NAMES = ['primary', 'brand', 'accent']
const NAMED = /^--(?:[a-z]+-){0,2}?(primary|brand|accent)(?:-colou?r)?(?:-(default|main|base|500|600))?$/i
/** Red, amber and green mostly tell of a state, so they need more uses to count. */
const isStatusHue = (hex: string): boolean => toOklch(hex).h > 15 && toOklch(hex).h < 170
const MIN_SCORE = 2

function fromVariable({ light, dark }: RootVariables, name: string): Candidate | undefined {
  const [inLight, inDark] = [light, dark].map((values) => readLiteral(values.get(name) ?? '')?.hex)
  if (inLight)
    return {
      color: { light: inLight, dark: inDark ?? inLight },
      variable: name,
      reason: `the value of ${name}`,
    }
}

export function fromLibrary(variables: RootVariables, library: FoundAccent): Candidate | undefined {
  const inVariable = library.variables?.map((name) => fromVariable(variables, name)).find(Boolean)
  const color = library.color ?? inVariable?.color
  return color && { ...inVariable, color, reason: `the primary colour of ${library.name}` }
}

const isFill = ({ property, alpha, isDark }: Paint): boolean =>
  property.startsWith('background') && alpha === 1 && !isDark

function usesOf({ paints, scriptColors }: Evidence, matches: (hex: string) => boolean): number {
  const inCss = paints.filter((paint) => matches(paint.hex) && mayBeAccent(paint))
  return (
    inCss.reduce((sum, { uses }) => sum + uses, 0) + scriptColors.filter(({ hex }) => matches(hex)).length
  )
}

/** Variables that are called primary, brand or accent. One that is grey counts only as shadcn/ui's `--primary`. */
function listNamed(evidence: Evidence): Candidate[] {
  const { variables, paints } = evidence
  const rank = ({ variable }: Candidate): number => NAMES.indexOf(NAMED.exec(variable!)![1]!.toLowerCase())
  const fills = ({ color }: Candidate): number =>
    paints
      .filter((paint) => isFill(paint) && paint.hex === color.light)
      .reduce((sum, { uses }) => sum + uses, 0)
  const isShadcn = (name?: string): boolean =>
    /^--(color-)?primary$/.test(name!) && variables.light.has(`${name}-foreground`)
  return [...variables.light.keys()]
    .filter(
      (name) =>
        NAMED.test(name) && !hasOtherMeaning(name) && !/sidebar|text|(?<![a-z])(on|fg|bg)-/.test(name),
    )
    .flatMap((name) => fromVariable(variables, name) ?? [])
    .filter(
      ({ color, variable }) =>
        isShadcn(variable) || (isColorful(color.light) && toOklch(color.light).l < 0.93),
    )
    .sort((a, b) => rank(a) - rank(b) || fills(b) - fills(a))
}

/** The main colour of each hue that the app paints with, the most used first. */
function listPainted(evidence: Evidence): (Candidate & { score: number })[] {
  const { paints, scriptColors, variables } = evidence
  const scores = new Map<string, number>()
  const add = (hex: string, score: number): unknown => scores.set(hex, (scores.get(hex) ?? 0) + score)
  // A button at rest says most, and a hover shade least.
  for (const paint of paints.filter(mayBeAccent))
    add(
      paint.hex,
      paint.uses * (isFill(paint) ? 3 : 1) * (/hover|focus|active|dark/.test(paint.rule.selector) ? 0.2 : 1),
    )
  for (const { hex } of scriptColors) add(hex, 1)
  const strong = [...scores]
    .filter(([hex, score]) => score && toOklch(hex).c > 0.07)
    .sort((a, b) => b[1] - a[1])
  const mains = strong.filter(
    ([hex], index) => !strong.slice(0, index).some(([other]) => isShadeOf(other, hex)),
  )
  return mains
    .map(([hex]) => {
      const uses = usesOf(evidence, (other) => isShadeOf(hex, other))
      const own = paints.filter((paint) => paint.hex === hex && !paint.isDark).sort((a, b) => b.uses - a.uses)
      const { variable, className } = own.find(isFill) ?? own[0] ?? {}
      const named = variable ? fromVariable(variables, variable) : undefined
      const total = strong
        .filter(([other]) => isShadeOf(hex, other))
        .reduce((sum, [, score]) => sum + score, 0)
      return {
        ...(named?.color.light === hex ? named : { color: { light: hex, dark: hex } }),
        reason: `used with its shades in ${uses} ${uses === 1 ? 'place' : 'places'}${className ? `, such as .${className}` : ''}`,
        score: total * (isStatusHue(hex) ? (own.some(isFill) ? 0.7 : 0.25) : 1),
      }
    })
    .filter(({ score }) => score >= MIN_SCORE)
    .sort((a, b) => b.score - a.score)
}

/** The accent, and any other colour that might well be it. */
export function chooseAccent(
  evidence: Evidence,
  ofLibrary: Candidate | undefined,
  given: string | undefined,
): { accent?: Candidate; rival?: Candidate } {
  const [named, painted] = [listNamed(evidence), listPainted(evidence)]
  const all = [...(ofLibrary ? [ofLibrary] : []), ...named, ...painted]
  if (given) {
    const inVariables = [...evidence.variables.light.keys()].flatMap(
      (name) => fromVariable(evidence.variables, name) ?? [],
    )
    const known = [...all, ...inVariables].find(({ color }) => color.light === given)
    return { accent: { color: { light: given, dark: given }, ...known, reason: 'what --accent says' } }
  }
  // An app may declare shadcn/ui's --primary, and paint all of its own buttons with something else.
  const usesOfFamily = ({ color }: Candidate): number =>
    usesOf(evidence, (hex) => isShadeOf(color.light, hex))
  const [first] = all
  const [top] = painted
  const isOutdone =
    !ofLibrary &&
    first &&
    top &&
    !isStatusHue(top.color.light) &&
    usesOfFamily(top) > 2 * usesOfFamily(first) + 5
  const accent = isOutdone ? top : first
  const rival = all.find(
    (other) =>
      !isShadeOf(accent!.color.light, other.color.light) &&
      (!isStatusHue(other.color.light) || isStatusHue(accent!.color.light)) &&
      usesOfFamily(other) * (accent === ofLibrary ? 0.5 : 2) > usesOfFamily(accent!),
  )
  return { accent, rival }
}
