import { keepRuledOut, withoutRuledOut } from '../../../tenant/ruled-out'
import type { BrandRules } from '../../../tenant/tenant'
import type { Change, Design } from '../design'
import { applyDifferences, type Difference, listDifferences } from './differences'

/** An edit that reaches beyond what the person chose, as a new logo does to the old one's dark version. */
export interface Action {
  kind: 'logo' | 'color' | 'preset' | 'import'
  change: Change
  /** Whether a difference that it makes is one that the person may not expect. */
  isSideEffect(difference: Difference): boolean
}

export interface Proposal {
  action: Action
  replaced: Difference[]
}

/** The person's work that an action would replace or remove on its way. */
export function listReplaced(
  { change, isSideEffect }: Action,
  design: Design,
  rules: BrandRules,
): Difference[] {
  const changed = keepRuledOut(change(withoutRuledOut(design, rules), rules), design, rules)
  return listDifferences(design, changed, rules.base).filter(
    (difference) => difference.before !== undefined && isSideEffect(difference),
  )
}

/** The action without its side effects. */
export function sparing(action: Action): Change {
  return (design, rules) => {
    const undoing = listReplaced(action, design, rules).map((one) => ({ ...one, after: one.before }))
    return applyDifferences(action.change(design, rules), undoing, rules.base)
  }
}
