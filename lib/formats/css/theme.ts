import { type Scheme, SCHEMES } from '../../tokens/schema'
import { lightnessOf } from '../color'
import { SYSTEM_VARIABLE } from '../export/css'
import { ESSENTIAL, matchTokens } from '../match/match'
import { isColorToken } from '../match/plausible'
import { schemeByColors } from '../match/themes'
import type { SourceTheme, SourceToken } from '../reader'
import { cascade } from './cascade'
import { soleNotation, wrapChannels } from '../../tokens/channels'
import { type CollectedCss, COLOR_SCHEME, type Variable } from './collect'
import type { PageState } from './page'
import { unquote } from './parse'
import { createResolver } from './variables'

export interface PageTheme extends Pick<SourceTheme, 'tokens' | 'matches'> {
  /** The declarations that won. */
  variables: Map<string, Variable>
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
  return schemeByColors(tokens, matches) ?? schemeStatedBy(variables.get(COLOR_SCHEME))
}

export function hasColors({ matches }: PageTheme): boolean {
  return Object.keys(matches).some(isColorToken)
}

/** The variables that a page in this state has, and the tokens they stand for. */
export function readTheme(
  { blocks, usage, guardLength }: CollectedCss,
  page: PageState,
  scheme: Scheme,
): PageTheme {
  const winners = cascade(blocks, page)
  const { variables } = winners
  const resolve = createResolver(winners, scheme)
  const usualNotation = soleNotation(usage)
  const isExported = variables.has(SYSTEM_VARIABLE)
  const isOptional = (name: string): boolean =>
    !ESSENTIAL.includes(name) || blocks.some((block) => block.variables.some((one) => one.name === name))
  const tokens = new Map<string, SourceToken>()

  for (const [name, { text, file, line }] of variables) {
    if ([COLOR_SCHEME, 'color-scheme', SYSTEM_VARIABLE].includes(name)) continue
    const { value, problem, missing, note } = resolve(name)
    guardLength(value, { file, line })
    // Tailwind's `--color-x: var(--x)` only creates a utility, so it is no fault if this scheme lacks --x.
    if (missing && name === `color-${missing}` && text.startsWith('var(') && isOptional(missing)) continue
    // In a brand, fonts and sizes may refer to other tokens and to the app's own variables.
    if (isExported && !isColorToken(name) && lightnessOf(value) === undefined) {
      tokens.set(name, { value: text, isCss: true, file, line })
      continue
    }
    const channels = value ? wrapChannels(value, usage.get(name), usualNotation) : undefined
    const guess = channels?.isGuess
      ? `Nothing says what notation some bare numbers are in. They were read as ${channels.color.split('(')[0]}().`
      : undefined
    tokens.set(name, {
      value: channels?.color ?? value,
      isCss: true,
      problem,
      note: note ?? guess,
      file,
      line,
    })
  }

  // These matches only tell themes from other rules, and light from dark, so a further theme never needs them.
  let matches: PageTheme['matches'] | undefined
  return {
    variables,
    tokens,
    get matches() {
      return (matches ??= matchTokens(tokens).matches)
    },
  }
}
