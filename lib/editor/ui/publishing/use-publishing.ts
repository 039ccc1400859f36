import { useEffect, useReducer } from 'react'
import type { RequestError } from '../../../http/client'
import { isDirty } from '../../model/draft'
import { publish } from '../../model/publish'
import {
  IDLE,
  isBusy,
  nextPublishingState,
  type PublishingEvent,
  type PublishingState,
} from '../../model/publishing'
import { useEditor } from '../context'
import { isSignedOut } from '../kit/error-text'
import { useWatchPublished } from './use-watch-published'
import type { Warning } from './warning'

export interface Publishing {
  state: PublishingState
  isBusy: boolean
  /** Why the endpoint no longer says what is live. */
  refusal?: RequestError
  dispatch(event: PublishingEvent): void
}

/** Does the work that each `PublishingState` waits for, and reports the result as an event. */
export function usePublishing(warnings: Warning[]): Publishing {
  const editor = useEditor()
  const { client, store, conflict, onSignInExpired, onPublish } = editor
  const hasInvalidField = Object.keys(editor.invalidFields).length > 0
  const [state, advance] = useReducer(nextPublishingState, IDLE)
  const refusal = useWatchPublished(isBusy(state))
  const warningIds = warnings.map(({ id }) => id)

  async function send(): Promise<void> {
    try {
      const outcome = await publish(client, store).catch(async (error) => {
        if (isSignedOut(error) && (await onSignInExpired?.())) return publish(client, store)
        throw error
      })
      if (outcome === 'merged') return advance({ type: 'merged', warnings: warningIds })
      if (outcome === 'conflict') return advance({ type: 'conflicted' })
      advance({ type: 'published', revision: store.get().published.revision })
    } catch (error) {
      return advance({ type: 'failed', error })
    }
    onPublish?.()
  }

  // The request starts here and not in an effect, which React runs again when it shows a hidden page.
  function dispatch(event: PublishingEvent): void {
    advance(event)
    if (state.name !== 'sending' && nextPublishingState(state, event).name === 'sending') void send()
  }

  useEffect(() => {
    if (state.name !== 'checking' || (!conflict && warnings.some(({ isPending }) => isPending))) return
    // Any render cancels the timer, so the warnings are those of the draft as it finally stands.
    const timer = setTimeout(() =>
      dispatch({ type: 'checked', hasInvalidField, hasConflict: !!conflict, warnings: warningIds }),
    )
    return () => clearTimeout(timer)
  })

  // What stood in the way can end by itself: someone publishes again, or a write whose answer was lost turns up live.
  const isCleared =
    (state.name === 'resolving-conflict' && !conflict) ||
    (state.name === 'blocked' && !hasInvalidField) ||
    (state.name === 'failed' && !isDirty(editor))
  if (isCleared) advance({ type: 'dismiss' })

  return { state, isBusy: isBusy(state), refusal, dispatch }
}
