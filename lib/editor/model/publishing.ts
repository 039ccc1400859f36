/** Where a press of Publish has got to. */
export type PublishingState =
  /** `liveRevision` is the one that this page has just published. */
  | { name: 'idle'; liveRevision?: number }
  /** Waiting for the checks of the draft. `accepted` are the warnings that the person need not see again. */
  | { name: 'checking'; accepted: string[] }
  /** A field's text is invalid, so the draft is not what the page shows. */
  | { name: 'blocked' }
  | { name: 'confirming-warnings' }
  | { name: 'resolving-conflict' }
  | { name: 'sending' }
  | { name: 'failed'; error: unknown }

export type PublishingEvent =
  /** From the person. `dismiss` closes a dialog or a failure. */
  | { type: 'publish' | 'publish-anyway' | 'review-conflict' | 'dismiss' }
  | { type: 'checked'; hasInvalidField: boolean; hasConflict: boolean; warnings: string[] }
  | { type: 'published'; revision: number }
  /** Someone else published first. Their changes fit in the draft, which had these warnings when it was sent. */
  | { type: 'merged'; warnings: string[] }
  /** Someone else published first, and changed what the draft changes. */
  | { type: 'conflicted' }
  | { type: 'failed'; error: unknown }

export const IDLE: PublishingState = { name: 'idle' }

export const isBusy = ({ name }: PublishingState): boolean => name === 'checking' || name === 'sending'

/** An event that a state does not expect, such as a second press while sending, changes nothing. */
export function nextPublishingState(state: PublishingState, event: PublishingEvent): PublishingState {
  if (state.name === 'checking') {
    if (event.type !== 'checked') return state
    if (event.hasInvalidField) return { name: 'blocked' }
    if (event.hasConflict) return { name: 'resolving-conflict' }
    const hasNewWarning = event.warnings.some((id) => !state.accepted.includes(id))
    return { name: hasNewWarning ? 'confirming-warnings' : 'sending' }
  }
  if (state.name === 'sending') {
    if (event.type === 'published') return { name: 'idle', liveRevision: event.revision }
    if (event.type === 'merged') return { name: 'checking', accepted: event.warnings }
    if (event.type === 'conflicted') return { name: 'resolving-conflict' }
    return event.type === 'failed' ? { name: 'failed', error: event.error } : state
  }
  if (event.type === 'publish') return { name: 'checking', accepted: [] }
  if (event.type === 'publish-anyway' && state.name === 'confirming-warnings') return { name: 'sending' }
  if (event.type === 'review-conflict') return { name: 'resolving-conflict' }
  return event.type === 'dismiss' ? IDLE : state
}
