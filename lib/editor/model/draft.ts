import { keepRuledOut, withoutRuledOut } from '../../tenant/ruled-out'
import type { BrandRules } from '../../tenant/tenant'
import { type Difference, isSameDesign, listDifferences } from './changes/differences'
import { type Merge, mergeDesigns, mergeUnchecked, type Overlap } from './changes/merge'
import { type Design, isValidDesign, withoutFaults } from './design'
import type { Published } from './protocol'

const MAX_UNDO = 200

/** A design, and the published one that it started from. */
export interface Draft {
  design: Design
  base: Pick<Published, 'revision' | 'design'>
}

export interface EditSession extends Draft {
  rules: BrandRules
  published: Published
  past: Design[]
  future: Design[]
  /** The merge that waits for choices. Until they are made, the draft stays on its older base. */
  conflict?: Merge
  /** What was published elsewhere and has been taken into the draft, until the person has seen it. */
  incoming?: Difference[]
  /** What the app's storage made different in the last publish, until the person has seen it. */
  adjusted?: Difference[]
}

export const baseOf = ({ revision, design }: Published): Draft['base'] => ({ revision, design })

export function startSession(published: Published, rules: BrandRules): EditSession {
  return { rules, published, design: published.design, base: baseOf(published), past: [], future: [] }
}

/** Whether two designs agree in all that the tenant may set. */
export const looksSame = (one: Design, other: Design, rules: BrandRules): boolean =>
  one === other || isSameDesign(withoutRuledOut(one, rules), withoutRuledOut(other, rules), rules.base)

/** Whether there is something to publish. */
export const isDirty = ({ design, published, rules }: EditSession): boolean =>
  !looksSame(design, published.design, rules)

/** Whether there is something to keep, which may be only changes that wait for an upgrade. */
export const hasChanges = ({ design, published, rules }: EditSession): boolean =>
  !isSameDesign(design, published.design, rules.base)

/** Takes what the server made of `sent` for the draft, apart from later edits and those that could not be sent. */
export function settle(session: EditSession, sent: Design, published: Published): EditSession {
  const { rules } = session
  const expected = keepRuledOut(sent, published.design, rules)
  const adjusted = listDifferences(expected, published.design, rules.base)
  const next = rebase({ ...session, published, incoming: undefined, adjusted: undefined })
  if (!adjusted.length) return next
  const merged = mergeUnchecked({ base: expected, mine: session.design, theirs: published.design }, rules)
  return { ...next, design: isValidDesign(merged, rules) ? merged : published.design, adjusted }
}

/** A parent may have removed a theme that the draft names. */
export function withRules(session: EditSession, rules: BrandRules): EditSession {
  const { design } = session
  return { ...session, rules, design: isValidDesign(design, rules) ? design : withoutFaults(design, rules) }
}

/** Takes the published design as the one that the draft started from, without changing the draft. */
export function rebase(session: EditSession): EditSession {
  return { ...session, base: baseOf(session.published), conflict: undefined }
}

/** Moves to a merged design. Every undo step gets their changes too, so that no undo takes those back. */
function adoptMerged(session: EditSession, design: Design): EditSession {
  const { base, published, rules } = session
  const withTheirs = (mine: Design): Design =>
    mergeUnchecked({ base: base.design, mine, theirs: published.design }, rules)
  /** Starts from the nearest step, and drops those that no longer change anything. */
  const mergeSteps = (steps: Design[]): Design[] =>
    steps
      .map(withTheirs)
      .filter((step, index, all) => !isSameDesign(step, all[index - 1] ?? design, rules.base))
  return rebase({
    ...session,
    design,
    past: mergeSteps(session.past.toReversed()).reverse(),
    future: mergeSteps(session.future),
  })
}

/** Merges whatever was published since the draft began, unless some of it overlaps the draft. */
function catchUp(session: EditSession): EditSession {
  const { base, design, published, rules } = session
  const incoming = listDifferences(base.design, published.design, rules.base)
  // A damaged revision has a placeholder for a design, which is nobody's work.
  if (!incoming.length || published.corrupt) return rebase(session)
  const merge = mergeDesigns({ base: base.design, mine: design, theirs: published.design }, rules)
  if (merge.overlaps.length) return { ...session, conflict: merge, incoming: undefined }
  return { ...adoptMerged(session, merge.finish([])), incoming: isDirty(session) ? incoming : undefined }
}

function withStep(session: EditSession, design: Design, joinsLastStep = false): EditSession {
  if (isSameDesign(design, session.design, session.rules.base)) return session
  const past = joinsLastStep ? session.past : [...session.past, session.design].slice(-MAX_UNDO)
  return { ...session, design, past, future: [] }
}

/** With `joinsLastStep`, one undo takes back this edit and the one before. */
export function recordEdit(session: EditSession, design: Design, joinsLastStep = false): EditSession {
  const next = withStep(session, design, joinsLastStep)
  return next === session ? session : catchUp(next)
}

/** The session as if its last edit had never been made. */
export function withoutLastStep(session: EditSession): EditSession {
  return catchUp({ ...session, design: session.past.at(-1)!, past: session.past.slice(0, -1) })
}

/** Ends a conflict. Keeping mine is a step of its own, so undoing it brings back theirs. */
export function resolveConflict(session: EditSession, keepMine: Overlap[]): EditSession {
  const { conflict } = session
  return conflict ? withStep(adoptMerged(session, conflict.finish([])), conflict.finish(keepMine)) : session
}

// A merge can leave a step invalid, such as one without the theme that has since become the default. It is skipped.

export function undo(session: EditSession): EditSession {
  const { past, design, future, rules } = session
  const index = past.findLastIndex((step) => isValidDesign(step, rules))
  if (index < 0) return { ...session, past: [] }
  return catchUp({
    ...session,
    design: past[index]!,
    past: past.slice(0, index),
    future: [design, ...future],
  })
}

export function redo(session: EditSession): EditSession {
  const { past, design, future, rules } = session
  const index = future.findIndex((step) => isValidDesign(step, rules))
  if (index < 0) return { ...session, future: [] }
  return catchUp({
    ...session,
    design: future[index]!,
    past: [...past, design],
    future: future.slice(index + 1),
  })
}

export function receivePublished(session: EditSession, published: Published): EditSession {
  return catchUp({ ...session, published })
}

export function resumeDraft(session: EditSession, { design, base }: Draft): EditSession {
  return catchUp({ ...withStep(session, design), base })
}
