import { type Design, isSameDesign } from './design'
import type { Published } from './published'

const MAX_UNDO = 200

/** A design, and the published one that it started from. */
export interface Draft {
  design: Design
  base: Pick<Published, 'revision' | 'design'>
}

export interface Session extends Draft {
  published: Published
  past: Design[]
  future: Design[]
}

export const baseOf = ({ revision, design }: Published): Draft['base'] => ({ revision, design })

export function startSession(published: Published): Session {
  return { published, design: published.design, base: baseOf(published), past: [], future: [] }
}

export const isDirty = ({ design, published }: Session): boolean => !isSameDesign(design, published.design)

/** Whether publishing would replace a design that the draft did not start from. */
export function hasConflict(session: Session): boolean {
  return isDirty(session) && !isSameDesign(session.base.design, session.published.design)
}

export const rebase = (session: Session): Session => ({ ...session, base: baseOf(session.published) })

const settle = (session: Session): Session => (hasConflict(session) ? session : rebase(session))

/** With `continues`, the change joins the last undo step. */
export function record(session: Session, design: Design, continues = false): Session {
  if (isSameDesign(design, session.design)) return session
  const past = continues ? session.past : [...session.past, session.design].slice(-MAX_UNDO)
  return settle({ ...session, design, past, future: [] })
}

export function undo(session: Session): Session {
  const { past, design, future } = session
  if (!past.length) return session
  return settle({ ...session, design: past.at(-1)!, past: past.slice(0, -1), future: [design, ...future] })
}

export function redo(session: Session): Session {
  const { past, design, future } = session
  if (!future.length) return session
  return settle({ ...session, design: future[0]!, past: [...past, design], future: future.slice(1) })
}

/** Takes in a newer revision. With nothing edited, the editor simply follows it. */
export function learn(session: Session, published: Published): Session {
  if (published.revision < session.published.revision) return session
  return settle({ ...session, published, design: isDirty(session) ? session.design : published.design })
}

export function resume(session: Session, { design, base }: Draft): Session {
  return settle({ ...record(session, design), base })
}
