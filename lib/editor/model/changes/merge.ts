import type { BrandRules } from '../../../tenant/tenant'
import { type Design, isValidDesign } from '../design'
import { toTree } from './design-tree'
import { applyDifferences, type Difference, isSameValue, listDifferences, valueAt } from './differences'

/** Two designs, and the one that both started from. */
export interface Versions {
  base: Design
  mine: Design
  theirs: Design
}

/** Differences that go one way or the other together. In each, `before` is theirs and `after` is mine. */
export type Overlap = Difference[]

export interface Merge {
  overlaps: Overlap[]
  /** Everything that only one side changed, with mine for these overlaps and theirs for the rest. */
  finish(keepMine: Overlap[]): Design
}

/** Part of what separates the two designs, and who changed it. */
interface Part {
  differences: Difference[]
  changedBy: 'me' | 'them' | 'both'
}

function listParts({ base, mine, theirs }: Versions, rules: BrandRules): Part[] {
  const baseTree = toTree(base, rules.base)
  return listDifferences(theirs, mine, rules.base).map((difference) => {
    const original = valueAt(baseTree, difference.path)
    if (isSameValue(original, difference.before)) return { differences: [difference], changedBy: 'me' }
    return { differences: [difference], changedBy: isSameValue(original, difference.after) ? 'them' : 'both' }
  })
}

/** The token whose value a difference decides. The brand colour decides `primary`, unless that is set. */
function tokenOf({ path }: Difference): string | undefined {
  return path[0] === 'color' ? 'primary' : path.at(-2) === 'tokens' ? path.at(-1) : undefined
}

/** One side's value for a single theme would hide the other side's for all themes, so they are one overlap. */
function joinHidden(parts: Part[]): Part[] {
  let joined = parts
  for (const wide of parts.filter(({ differences: [one] }) => tokenOf(one!) && one!.path.length < 3)) {
    const isSetByOther = ({ differences: [one], changedBy }: Part): boolean =>
      changedBy !== wide.changedBy &&
      changedBy !== 'both' &&
      (changedBy === 'me' ? one!.after : one!.before) !== undefined
    const narrow = joined.filter(
      (part) =>
        tokenOf(part.differences[0]!) === tokenOf(wide.differences[0]!) &&
        part.differences[0]!.path.length > wide.differences[0]!.path.length &&
        isSetByOther(part),
    )
    if (!narrow.length || !joined.includes(wide)) continue
    const differences = [wide, ...narrow].flatMap((part) => part.differences)
    joined = [
      ...joined.filter((part) => part !== wide && !narrow.includes(part)),
      { differences, changedBy: 'both' },
    ]
  }
  return joined
}

/** Theirs, with mine for these parts. */
function combine({ theirs }: Versions, parts: Part[], rules: BrandRules): Design {
  return applyDifferences(
    theirs,
    parts.flatMap(({ differences }) => differences),
    rules.base,
  )
}

/** Takes as many parts as it can, one at a time, and returns those that never fit. */
function findMisfits(parts: Part[], fits: (taken: Part[]) => boolean): Part[] {
  const taken: Part[] = []
  for (let count = -1; count < taken.length;) {
    count = taken.length
    for (const part of parts) if (!taken.includes(part) && fits([...taken, part])) taken.push(part)
  }
  return parts.filter((part) => !taken.includes(part))
}

/** The ways of choosing that are checked, each as the parts that are mine: all one side, or all but one overlap. */
function listTrials(parts: Part[]): Part[][] {
  const mine = parts.filter(({ changedBy }) => changedBy === 'me')
  const overlaps = parts.filter(({ changedBy }) => changedBy === 'both')
  if (!overlaps.length) return [mine]
  // Two imports overlap in dozens of plain values, on which nothing else depends.
  const linked = overlaps.filter(({ differences }) =>
    differences.some(
      ({ path, before, after }) => !path.includes('tokens') || `${before}${after}`.includes('var('),
    ),
  )
  const choices = [
    [],
    overlaps,
    ...linked.flatMap((one) => [[one], overlaps.filter((other) => other !== one)]),
  ]
  return choices.map((chosen) => [...mine, ...chosen])
}

/**
 * Changes to different fields can still clash, as when one side removes the theme that the other makes the default.
 * The validator knows every such rule, so it is asked which changes do not fit, and those become one overlap.
 */
function joinClashes(parts: Part[], isValid: (mine: Part[]) => boolean): Part[] {
  const mine = listTrials(parts).find((trial) => !isValid(trial))
  if (!mine) return parts
  const theirs = parts.filter((part) => !mine.includes(part))
  const clashing = [
    ...findMisfits(mine, isValid),
    ...findMisfits(theirs, (taken) => isValid(parts.filter((part) => !taken.includes(part)))),
  ]
  // One side is invalid by itself, which no choice can mend.
  if (clashing.length < 2) return parts
  const differences = parts.filter((part) => clashing.includes(part)).flatMap((part) => part.differences)
  const others = parts.filter((part) => !clashing.includes(part))
  return joinClashes([...others, { differences, changedBy: 'both' }], isValid)
}

/** A three-way merge. */
export function mergeDesigns(versions: Versions, rules: BrandRules): Merge {
  const parts = joinClashes(joinHidden(listParts(versions, rules)), (mine) =>
    isValidDesign(combine(versions, mine, rules), rules),
  )
  return {
    overlaps: parts.filter(({ changedBy }) => changedBy === 'both').map(({ differences }) => differences),
    finish(keepMine) {
      const mine = parts.filter((part) => part.changedBy === 'me' || keepMine.includes(part.differences))
      return combine(versions, mine, rules)
    },
  }
}

/** Theirs, with what only I changed. It is quick, since it does not check that the result is valid. */
export function mergeUnchecked(versions: Versions, rules: BrandRules): Design {
  const mine = listParts(versions, rules).filter(({ changedBy }) => changedBy === 'me')
  return combine(versions, mine, rules)
}
