import type { AtRule, Declaration, Node, Rule } from 'postcss'
import { isPaletteToken } from '../../../brand/inherit'
import {
  recordNotations,
  soleNotation,
  type NotationByVariable,
  wrapChannels,
} from '../../../tokens/channels'
import { lightnessOf } from '../../../formats/color'
import { matchTokens } from '../../../formats/match/match'
import { parseName } from '../../../formats/match/names'
import { COLOR_FORMATS, type ColorFormat } from '../../../stylesheet/color-format'
import type { StylesheetOptions } from '../../../stylesheet/options'
import { defaultSchema } from '../../../tokens/default-schema'
import { contains, findProperties } from '../code/module'
import { ancestorsOf, type Stylesheet } from './stylesheets'
import type { Tailwind } from './tailwind'

interface Variable {
  value: string
  /** From Tailwind's `@theme inline`, whose utilities hold the value and never read the variable. */
  isInlined: boolean
}

/** The app's variables as they stand on `<html>` with no dark styles, by name without the dashes. */
export interface Variables {
  declared: Map<string, Variable>
  usage: NotationByVariable
}

const FONT_TOKENS = ['font-sans', 'font-serif', 'font-mono', 'font-heading']
/** In shadcn/ui these are quiet surfaces. An app with no label colour for one means something else by the name. */
const AMBIGUOUS_TOKENS = ['secondary', 'muted', 'accent']
const ROOT_SELECTOR = /^(:root|html|:host|\.light|\[data-[\w-]+[^\]]*\])+$/

const atRuleNamed =
  (name: string) =>
  (node: Node): node is AtRule =>
    node.type === 'atrule' && (node as AtRule).name === name

function isOnLightRoot(declaration: Declaration): boolean {
  const ancestors = ancestorsOf(declaration)
  if (ancestors.some(atRuleNamed('theme'))) return true
  const isConditional = ancestors.some(atRuleNamed('media')) || ancestors.some(atRuleNamed('variant'))
  const { selectors = [] } = declaration.parent as Rule
  return (
    !isConditional && selectors.some((selector) => ROOT_SELECTOR.test(selector) && !selector.includes('dark'))
  )
}

export function readVariables(sheets: Stylesheet[], tailwind?: Tailwind): Variables {
  const usage: NotationByVariable = new Map()
  const found: Declaration[] = []
  for (const { root } of sheets) {
    root.walkDecls((declaration) => {
      recordNotations(declaration.value, usage)
      if (declaration.prop.startsWith('--') && isOnLightRoot(declaration)) found.push(declaration)
    })
  }
  for (const { value } of tailwind?.config?.find('StringLiteral') ?? []) recordNotations(value, usage)

  // A later declaration wins, but one in a layer loses to any that is not.
  const isLayered = (node: Node): boolean =>
    ancestorsOf(node).some((one) => atRuleNamed('layer')(one) || atRuleNamed('theme')(one))
  const declared = new Map<string, Variable>()
  for (const declaration of [...found.filter(isLayered), ...found.filter((one) => !isLayered(one))]) {
    const isInlined = !!ancestorsOf(declaration).find(atRuleNamed('theme'))?.params.includes('inline')
    declared.set(declaration.prop.slice(2), { value: declaration.value.trim(), isInlined })
  }
  return { declared, usage }
}

const firstReference = (value = ''): string | undefined => /^(?:\w+\(\s*)?var\(\s*--([\w-]+)/.exec(value)?.[1]

/** A variable's value, through any that only repeat another. */
function finalValue({ declared }: Variables, name: string): string {
  let value = declared.get(name)?.value ?? ''
  for (let hops = 0; hops < 10 && value.startsWith('var('); hops++)
    value = declared.get(firstReference(value)!)?.value ?? value
  return value
}

function readColor(variables: Variables, name: string): { color: string; format: ColorFormat } | undefined {
  const value = finalValue(variables, name)
  const channels = wrapChannels(value, variables.usage.get(name), soleNotation(variables.usage))
  if (!channels)
    return /^(var|color-mix|light-dark|rgba?|hsla?|oklch)\(/.test(value) || lightnessOf(value) !== undefined
      ? { color: value, format: 'css' }
      : undefined
  const wanted = channels.color.split('(')[0] + (value.includes(',') ? '-commas' : '')
  const format = COLOR_FORMATS.find((known) => known === wanted)
  return format && { color: channels.color, format }
}

/** The variable that holds each colour token: its own name, or another that the app is likely to mean it by. */
function matchColors(variables: Variables): Record<string, string> {
  const { declared } = variables
  // Outside daisyUI, `--color-base-100` is a step in a scale of greys.
  const isDaisy = declared.has('color-base-content') || declared.has('base-content')
  const colors = [...declared.keys()].flatMap((name) => {
    // A library's variables are not the app's to override.
    if (parseName(name).prefix || (!isDaisy && /base-\d00/.test(name))) return []
    const value = readColor(variables, name)?.color
    // Tailwind and the browser follow references that are not followed here.
    return value
      ? [
          [
            name,
            { file: '', ...(lightnessOf(value) === undefined ? { problem: 'unknown' } : { value }) },
          ] as const,
        ]
      : []
  })
  const { matches } = matchTokens(new Map(colors))
  const overridable = [...defaultSchema.entries.keys()].flatMap((token) => {
    // A token's own name counts whatever it holds, since a tenant's value would land on it.
    const isWidth = token === 'border' && isDaisy
    const name =
      declared.has(token) && !isWidth ? token : matches[token]?.doubt !== 'guess' && matches[token]?.path
    if (!name) return []
    const { value, isInlined } = declared.get(name)!
    // `--color-primary: hsl(var(--brand))` only makes a utility. The colour is in the variable that it reads.
    const wrapsChannels = /^(hsl|rgb|oklch)a?\(\s*var\(/.test(value) && name !== token
    const target = isInlined || wrapsChannels ? firstReference(value) : name
    return isPaletteToken(token) && target && declared.has(target) ? [[token, target]] : []
  })
  return Object.fromEntries(overridable)
}

/** Whether the app is dark with no switch at all. */
export function hasDarkBackground(variables: Variables): boolean {
  const name = matchColors(variables).background
  return (lightnessOf(name && readColor(variables, name)?.color) ?? 1) < 0.5
}

/** The variable, often from next/font, that Tailwind's utility for a font reads in place of the token's own. */
function findFontVariable({ declared }: Variables, token: string, tailwind?: Tailwind): string | undefined {
  const variable = declared.get(token)
  if (variable) return variable.isInlined ? firstReference(variable.value) : undefined
  const config = tailwind?.config
  if (!config) return
  const families = findProperties(config, 'fontFamily')
  const stack = findProperties(config, token.replace('font-', '')).find((one) =>
    families.some((all) => contains(all, one)),
  )
  return firstReference(
    config.find('StringLiteral').find((text) => stack && contains(stack.value, text))?.value,
  )
}

function summarizeFormats(formats: Record<string, ColorFormat>): StylesheetOptions['colorFormat'] {
  const count = (format: ColorFormat): number => Object.values(formats).filter((one) => one === format).length
  const usual = COLOR_FORMATS.reduce((best, format) => (count(format) > count(best) ? format : best))
  const exceptions = Object.entries(formats).filter(([, format]) => format !== usual)
  if (exceptions.length) return { default: usual, ...Object.fromEntries(exceptions) }
  return usual === 'css' ? undefined : usual
}

/** Where and how a tenant's tokens must be written to take effect in this app, and to break nothing in it. */
export function describeVariables(
  variables: Variables,
  tailwind?: Tailwind,
): Pick<StylesheetOptions, 'colorFormat' | 'variables'> {
  const matches = matchColors(variables)
  const formats: Record<string, ColorFormat> = {}
  const targets: NonNullable<StylesheetOptions['variables']> = {}
  for (const [token, name] of Object.entries(matches)) {
    const format = readColor(variables, name)?.format
    const meansSomethingElse = AMBIGUOUS_TOKENS.includes(token) && !matches[`${token}-foreground`]
    if (!format || meansSomethingElse) targets[token] = false
    else if (name !== token)
      targets[token] = variables.declared.has(token) ? `--${name}` : [`--${token}`, `--${name}`]
    if (format && !meansSomethingElse) formats[token] = format
  }
  for (const token of FONT_TOKENS) {
    const name = findFontVariable(variables, token, tailwind)
    // A heading font that falls back to the body's must not replace the body's.
    const isTaken = FONT_TOKENS.includes(name!) || Object.values(targets).flat().includes(`--${name}`)
    if (name && !isTaken) targets[token] = [`--${token}`, `--${name}`]
  }
  return {
    colorFormat: summarizeFormats(formats),
    variables: Object.keys(targets).length ? targets : undefined,
  }
}

export const hasPrimaryColor = (variables: Variables): boolean => 'primary' in matchColors(variables)
