import { checkContrast, type ContrastResult } from 'next-tincture'
import { oklchToHex, toOklch } from '../../../brand/color-math'
import { CONTRAST_PAIRS } from '../../../brand/pairs'
import type { BrandRules } from '../../../tenant/tenant'
import { toOpaqueHex } from '../../../tokens/color'
import type { ResolvedBrand } from '../../../tokens/css'
import { offeredThemes } from '../../../tokens/offered'
import { DEFAULT_RULES, type Design, resolveCached } from '../design'
import { isColor, resetToken, setForTheme, sourceOf } from './tokens'

/** A pair that is hard to read, or a surface that was derived far from its own colour to suit some text. */
export interface Problem extends Pick<ContrastResult, 'theme' | 'foreground' | 'background' | 'suggestion'> {
  /** For a surface: its colour, if no text colour were set. */
  movedFrom?: string
}

const SURFACES = ['background', 'card', 'popover', 'muted', 'sidebar']
/** In OKLab lightness. Less than this reads as the same surface. */
const MAX_MOVE = 0.08
const LIGHTNESS_STEP = 0.1
const LIGHTNESS_PRECISION = 0.002

export const pairName = ({ foreground, background }: Problem): string => `${foreground} on ${background}`
export const idOf = (problem: Problem): string =>
  `${problem.theme} ${problem.movedFrom ? problem.background : pairName(problem)}`

const isSet = (design: Design, name: string, theme: string): boolean =>
  sourceOf(design, name, theme) !== 'derived'

/** Where a theme sets its own value, the one for all themes lies under it. */
const resetWholly = (design: Design, name: string, theme: string): Design =>
  resetToken(resetToken(design, name, theme), name, theme)

/** Leaves the palettes and other extra themes unresolved, since fixing checks a theme many times over. */
function resolveTheme({ brand }: Design, theme: string, rules: BrandRules): ResolvedBrand {
  const themes = Object.entries(brand.themes ?? {}).filter(([name]) =>
    ['light', 'dark', theme].includes(name),
  )
  return resolveCached(
    { ...brand, system: false, palettes: {}, css: undefined, themes: Object.fromEntries(themes) },
    rules,
  )
}

/** Derived colours always pass, so a text colour that is set can turn a white page grey with no pair failing. */
export function listMovedSurfaces(
  design: Design,
  theme: string,
  rules: BrandRules,
  resolved?: ResolvedBrand,
): Problem[] {
  const pairs = CONTRAST_PAIRS.filter(
    ({ foreground, background, kind }) =>
      kind === 'text' &&
      SURFACES.includes(background) &&
      isSet(design, foreground, theme) &&
      !isSet(design, background, theme),
  )
  if (!pairs.length) return []
  const plain = pairs.reduce((from, { foreground }) => resetWholly(from, foreground, theme), design)
  const before = resolveTheme(plain, theme, rules).themes[theme]!.tokens
  const after = (resolved ?? resolveTheme(design, theme, rules)).themes[theme]!.tokens
  return SURFACES.flatMap((background) => {
    const pair = pairs.find((one) => one.background === background)
    const [movedFrom, movedTo] = [before[background], after[background]]
    const hasMoved = movedFrom && movedTo && Math.abs(toOklch(movedFrom).l - toOklch(movedTo).l) > MAX_MOVE
    return pair && hasMoved ? { theme, foreground: pair.foreground, background, movedFrom } : []
  })
}

function listProblems(design: Design, theme: string, rules: BrandRules): Problem[] {
  const resolved = resolveTheme(design, theme, rules)
  const failures = checkContrast(resolved).filter((pair) => pair.theme === theme && !pair.passes)
  return [...failures, ...listMovedSurfaces(design, theme, rules, resolved)]
}

/** The colour nearest in lightness that `works`, trying `hint` before a search in both directions. */
function nearestThat(works: (hex: string) => boolean, color: string, hint?: string): string | undefined {
  if (hint && works(hint)) return hint
  const start = toOklch(color)
  const at = (l: number): string => oklchToHex({ ...start, l, c: l <= 0 || l >= 1 ? 0 : start.c })
  for (let distance = LIGHTNESS_STEP; distance < 1 + LIGHTNESS_STEP; distance += LIGHTNESS_STEP)
    for (const sign of [-1, 1]) {
      let [failing, passing] = [start.l + sign * (distance - LIGHTNESS_STEP), start.l + sign * distance]
      if (failing < 0 || failing > 1 || !works(at(passing))) continue
      while (Math.abs(passing - failing) > LIGHTNESS_PRECISION) {
        const middle = (failing + passing) / 2
        if (works(at(middle))) passing = middle
        else failing = middle
      }
      return at(passing)
    }
}

/**
 * Changes the lightness of one value as little as will do, starting with those that caused the problem, and makes no
 * new problem. Where that cannot be done it resets what was set.
 */
export function fixProblem(design: Design, problem: Problem, rules = DEFAULT_RULES): Design {
  const { theme, foreground, background } = problem
  const idsIn = (one: Design): string[] => listProblems(one, theme, rules).map(idOf)
  const found = listProblems(design, theme, rules)
  const { suggestion } = found.find((one) => idOf(one) === idOf(problem)) ?? {}
  const others = found.map(idOf).filter((id) => id !== idOf(problem))
  if (others.length === found.length) return design

  const { tokens } = resolveTheme(design, theme, rules).themes[theme]!
  function adjust(name: string, mayRemain: string[]): Design | undefined {
    const withColor = (hex: string): Design => setForTheme(design, name, hex, theme)
    const works = (hex: string): boolean => idsIn(withColor(hex)).every((id) => mayRemain.includes(id))
    const shown = toOpaqueHex(tokens[name]!, tokens.background)
    const hex = nearestThat(works, shown, name === foreground ? suggestion : undefined)
    return hex ? withColor(hex) : undefined
  }

  const own = [...new Set([foreground, background, ...Object.keys(tokens)])].filter(
    (name) => isColor(name) && isSet(design, name, theme),
  )
  for (const name of own) {
    const reset = resetWholly(design, name, theme)
    const remaining = idsIn(reset)
    // A value is a cause if resetting it would do. Its fix must then end all that a reset would.
    if (remaining.every((id) => others.includes(id))) return adjust(name, remaining) ?? reset
  }
  // The cause is inherited, or is several values together.
  const adjusted = adjust(foreground, others) ?? adjust(background, others)
  if (adjusted || !own.length) return adjusted ?? design
  return fixProblem(resetWholly(design, own[0]!, theme), problem, rules)
}

/** Fixes every failing pair. */
export function fixAll(design: Design, rules = DEFAULT_RULES): Design {
  let fixed = design
  for (const theme of Object.keys(offeredThemes(resolveCached(design.brand, rules)))) {
    // A reset can make a new problem, so the theme is checked again after each fix.
    for (let turns = 2 * CONTRAST_PAIRS.length, before; turns > 0 && fixed !== before; turns--) {
      before = fixed
      const [failure] = listProblems(fixed, theme, rules).filter(({ movedFrom }) => !movedFrom)
      if (failure) fixed = fixProblem(fixed, failure, rules)
    }
  }
  return fixed
}
