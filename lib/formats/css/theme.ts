import { converter } from 'culori'
import { parseColor } from '../../tokens/color'
import { type Scheme, SCHEMES } from '../../tokens/schema'
import type { SourceTheme, SourceToken } from '../reader'
import { cascade } from './cascade'
import { soleNotation, wrapChannels } from './channels'
import { type CollectedCss, COLOR_SCHEME, type Variable } from './collect'
import { isColorToken, matchVariables } from './conventions'
import type { PageState } from './page'
import { unquote } from './parse'
import { createResolver } from './variables'
import { SYSTEM_VARIABLE } from './write'

export interface PageTheme extends Pick<SourceTheme, 'tokens' | 'matches'> {
  /** The declarations that won. */
  variables: Map<string, Variable>
  notes: string[]
}

const toOklab = converter('oklab')

export function lightnessOf(value: unknown): number | undefined {
  // parseColor throws for other values, which is slow, and most values are plainly not colours.
  if (typeof value !== 'string' || !/^[#a-z]/i.test(value)) return
  try {
    return toOklab(parseColor(value).color).l
  } catch {
    return
  }
}

/** The scheme that a `color-scheme` value commits to. `light dark` commits to none. */
export function schemeStatedBy(variable: Variable | undefined): Scheme | undefined {
  const words = unquote(variable?.text ?? '')
    .toLowerCase()
    .split(/\s+/)
  const [scheme, another] = SCHEMES.filter((one) => words.includes(one))
  return another ? undefined : scheme
}

export function schemeOfTheme({ variables, tokens, matches }: PageTheme): Scheme | undefined {
  const lightness = (token: string): number | undefined =>
    lightnessOf(tokens.get(matches[token] ?? '')?.value)
  const [background, foreground] = [lightness('background'), lightness('foreground')]
  if (background !== undefined) return background < 0.5 ? 'dark' : 'light'
  if (foreground !== undefined && foreground > 0.8) return 'dark'
  return schemeStatedBy(variables.get(COLOR_SCHEME))
}

export function hasColors({ matches }: PageTheme): boolean {
  return Object.keys(matches).some(isColorToken)
}

/** The variables that a page in this state has, and the tokens they stand for. */
export function readTheme({ blocks, usage }: CollectedCss, page: PageState, scheme: Scheme): PageTheme {
  const winners = cascade(blocks, page)
  const { variables } = winners
  const resolve = createResolver(winners, scheme)
  const usualNotation = soleNotation(usage)
  const isExported = variables.has(SYSTEM_VARIABLE)
  const tokens = new Map<string, SourceToken>()
  const remarks = new Map<string, string>()

  for (const [name, { text, file, line }] of variables) {
    if ([COLOR_SCHEME, 'color-scheme', SYSTEM_VARIABLE].includes(name)) continue
    const { value, problem, missing, note } = resolve(name)
    // Tailwind's `--color-x: var(--x)` only creates a utility, so it is no fault if this scheme lacks --x.
    if (missing && name === `color-${missing}`) continue
    // In a brand, fonts and sizes may refer to other tokens and to the app's own variables.
    if (isExported && !isColorToken(name) && lightnessOf(value) === undefined) {
      tokens.set(name, { value: text, isCss: true, file, line })
      continue
    }
    const channels = value ? wrapChannels(value, usage.get(name), usualNotation) : undefined
    tokens.set(name, { value: channels?.color ?? value, isCss: true, problem, file, line })
    if (note) remarks.set(name, note)
    if (channels?.isGuess) {
      const notation = channels.color.split('(')[0]
      remarks.set(
        name,
        `Nothing says what notation some bare numbers are in. They were read as ${notation}().`,
      )
    }
  }

  const matches = matchVariables(
    (name) => tokens.has(name),
    (name, token) => {
      const { value } = tokens.get(name)!
      return (
        value === undefined ||
        !isColorToken(token) ||
        name.startsWith('color-') ||
        lightnessOf(value) !== undefined
      )
    },
  )
  return {
    variables,
    tokens,
    matches,
    notes: Object.values(matches).flatMap((name) => remarks.get(name) ?? []),
  }
}
