// Where the accent is text, and what text is written on it. Knowing both lets a fill be the tenant's exact colour.
import { formatHex8 } from 'culori'
import * as v from 'valibot'
import { contrastRatio, toOklch } from '../../../brand/color-math'
import { isColorful } from '../../../recolor/family'
import { readLiteral } from '../../../recolor/literal'
import { type AccentOptions, selectorList } from '../../../recolor/options'
import { composite, toRgb } from '../../../tokens/color'
import { type Scheme, SCHEMES } from '../../../tokens/schema'
import type { Module } from '../code/module'
import type { Candidate, Evidence } from './choose'
import { classesIn, type Paint } from './paints'
import { byScheme } from './shades'

const MAX_SELECTORS = 8
const TEXT_UTILITY = /(?:^|:)!?(text-(?:\[#|[a-z-]*[a-z]))(-\d+)?/

function selectorsOf({ className = '', rule, sheet }: Paint): string[] {
  const [, utility, step] = TEXT_UTILITY.exec(className) ?? []
  if (utility && (step || utility.endsWith('#'))) return [`[class*="${utility}${step ? '-' : ''}"]`]
  if (utility) return [`[class*="${utility} "]`, `[class$="${utility}"]`, `[class*="${utility}/"]`]
  // Every bundler keeps a CSS module's own name somewhere in the class that it makes.
  if (sheet.path.includes('.module.')) return [`[class*="${className}"]`]
  return rule.selectors.map((selector) =>
    selector.replaceAll("'", '"').replace(/::?(hover|focus[\w-]*|active|visited|before|after)\b/g, ''),
  )
}

/** Selects every element that has the accent as its text. Nothing where that cannot be told, or said briefly. */
export function describeText(accent: Candidate, accentPaints: Paint[]): string | undefined {
  const isPassedOn = ({ property }: Paint): boolean => /^--(?!tw-(?!prose))/.test(property)
  if (accentPaints.some(isPassedOn)) return
  const isText = ({ property, rule, variable = '' }: Paint): boolean =>
    (/^(color|-webkit-text-fill-color)$/.test(property) && !variable.endsWith('-foreground')) ||
    /background-clip: ?text/.test(String(rule))
  const selectors = [...new Set(accentPaints.filter(isText).flatMap(selectorsOf))].sort()
  const hasGradient = accentPaints.some(({ property }) => property.startsWith('--tw-gradient'))
  if (hasGradient) selectors.push('.bg-clip-text')
  const button = accentPaints.find(
    ({ className = '', hex }) => /^bg-[\w-]+$/.test(className) && hex === accent.color.light,
  )
  // A class on <body>, such as `selection:text-…`, would reach every button.
  const others = ['body', ...(button ? [`.${button.className}`] : [])]
  const text = `:is(${selectors.join(', ') || 'a'}):not(${others.join(', ')})`
  return selectors.length <= MAX_SELECTORS && v.is(selectorList, text) ? text : undefined
}

/** The classes that stand on one of `fills`: in the same string and state, or inside an element that always has it. */
function classesOn(fills: string[], scripts: Module[]): Set<string> {
  const found = scripts.flatMap((module) =>
    module.find('StringLiteral', 'TemplateElement').flatMap((node) => {
      const classes = classesIn(module.source(node))
      const stateOf = (name: string): string => name.replace(/^dark:|[^:]*$/g, '')
      const states = classes.filter((name) => fills.includes(name)).map(stateOf)
      const [attribute, , element] = module.ancestors(node)
      const isAlways =
        states.includes('') && attribute?.type === 'JSXAttribute' && element?.type === 'JSXElement'
      const inside = isAlways ? element.children.flatMap((child) => classesIn(module.source(child))) : []
      return [...classes.filter((name) => states.includes(stateOf(name))), ...inside]
    }),
  )
  return new Set(found)
}

/** The faintest of these that still reads on the fill. */
function pickFaintest(colors: string[], fillColor: string): string | undefined {
  const fill = toRgb(fillColor)
  const contrast = (color: string): number => contrastRatio(composite(toRgb(color), fill), fill)
  const isLighter = (color: string): number => Number(toOklch(color).l > toOklch(fill).l)
  return (
    colors
      .filter((color) => contrast(color) >= (isColorful(fillColor) ? 2.5 : 4.5))
      // Dark text inside a coloured section is most often on a white button or card there.
      .sort((a, b) => isLighter(b) - isLighter(a) || contrast(a) - contrast(b))[0]
  )
}

function findLabel(
  accent: Candidate,
  scheme: Scheme,
  { paints, variables }: Evidence,
  scripts: Module[],
): string | undefined {
  const valueOf = (name = ''): string | undefined => readLiteral(variables[scheme].get(name) ?? '')?.hex
  const colorOf = ({ variable, hex }: Paint): string => valueOf(variable) ?? hex
  const applying = paints.filter(({ isDark }) => scheme === 'dark' || !isDark)
  const fills = applying.filter(
    (paint) =>
      paint.property.startsWith('background') && paint.alpha === 1 && colorOf(paint) === accent.color[scheme],
  )
  const classes = classesOn(
    fills.flatMap(({ className }) => className ?? []),
    scripts,
  )
  const labels = applying
    .filter(({ property }) => property === 'color')
    .filter(({ rule, className = '' }) => classes.has(className) || fills.some((fill) => fill.rule === rule))
    .map((paint) =>
      paint.alpha < 1 ? formatHex8({ ...toRgb(colorOf(paint)), alpha: paint.alpha }) : colorOf(paint),
    )
  // As shadcn/ui, daisyUI 5 and daisyUI 4 name a fill's label.
  const named = ['-foreground', '-content', 'c'].flatMap((ending) => valueOf(accent.variable + ending) ?? [])
  return pickFaintest([...labels, ...named], accent.color[scheme])
}

export function describeLabel(
  accent: Candidate,
  evidence: Evidence,
  scripts: Module[],
): AccentOptions['label'] {
  const [light, dark] = SCHEMES.map((scheme) => findLabel(accent, scheme, evidence, scripts))
  return light && dark && byScheme([light, dark])
}
