// Where the accent is text, and what text is written on it. Knowing both lets a fill be the tenant's exact colour.
import * as v from 'valibot'
import { contrastRatio } from '../../../brand/color-math'
import { isColorful } from '../../../recolor/family'
import { selectorList } from '../../../recolor/options'
import { composite, toRgb } from '../../../tokens/color'
import type { Scheme } from '../../../tokens/schema'
import type { Module } from '../code/module'
import type { Candidate } from './choose'
import { classesIn, type Paint } from './paints'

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

/** The faintest text on the accent that still reads on it. */
export function findLabel(
  accent: Candidate,
  scheme: Scheme,
  paints: Paint[],
  scripts: Module[],
  inScheme: (paint: Paint) => string,
): string | undefined {
  const fill = toRgb(accent.color[scheme])
  const applies = ({ isDark }: Paint): boolean => scheme === 'dark' || !isDark
  const fills = paints.filter(
    (paint) =>
      applies(paint) &&
      paint.property.startsWith('background') &&
      paint.alpha === 1 &&
      inScheme(paint) === accent.color[scheme],
  )
  const classes = classesOn(
    fills.flatMap(({ className }) => className ?? []),
    scripts,
  )
  const isOnFill = ({ rule, className = '' }: Paint): boolean =>
    classes.has(className) || fills.some((one) => one.rule === rule)
  const least = isColorful(accent.color[scheme]) ? 2.5 : 4.5
  const [faintest] = paints
    .filter((paint) => paint.property === 'color' && applies(paint) && isOnFill(paint))
    .map(
      (paint) =>
        inScheme(paint) +
        (paint.alpha < 1
          ? Math.round(paint.alpha * 255)
              .toString(16)
              .padStart(2, '0')
          : ''),
    )
    .map((color) => ({
      color,
      contrast: contrastRatio(composite(toRgb(color), fill), fill),
      isLighter: contrastRatio(toRgb(color), toRgb('#000')) > contrastRatio(fill, toRgb('#000')),
    }))
    .filter(({ contrast }) => contrast >= least)
    // Dark text inside a coloured section is most often on a white button or card there.
    .sort((a, b) => Number(b.isLighter) - Number(a.isLighter) || a.contrast - b.contrast)
  return faintest?.color
}
