import { useRouter } from 'next/navigation'
import { checkContrast } from 'next-tincture'
import { useState } from 'react'
import { RequestError } from '../../http/client'
import { hasConflict } from '../model/draft'
import { describeFailure, publish } from '../model/publish'
import { resolveDesign } from '../model/published'
import type { EditorStore } from '../model/store'

type Question = 'conflict' | 'contrast' | 'sign-in'

export interface Publishing {
  isBusy: boolean
  /** The dialog that has to be answered before publishing goes on. */
  question?: Question
  failure?: string
  /** The revision that this page last published. */
  liveRevision?: number
  /** Asks whatever needs asking, or else publishes. */
  start(): void
  send(): Promise<void>
  ask(question?: Question): void
  dismissFailure(): void
}

export function usePublishing(tenantId: string, email: string, store: EditorStore): Publishing {
  const router = useRouter()
  const [state, setState] = useState<Pick<Publishing, 'isBusy' | 'question' | 'failure' | 'liveRevision'>>({
    isBusy: false,
  })
  const ask = (question?: Question): void => setState((before) => ({ ...before, question }))

  async function send(): Promise<void> {
    setState({ isBusy: true })
    try {
      const isLive = (await publish(tenantId, email, store)) === 'live'
      setState({
        isBusy: false,
        ...(isLive ? { liveRevision: store.get().published.revision } : { question: 'conflict' }),
      })
      // Loads the stored tokens of a revision that someone else published, and keeps Back from showing an old one.
      router.refresh()
    } catch (error) {
      const hasExpired = error instanceof RequestError && error.status === 401
      setState({
        isBusy: false,
        failure: describeFailure(error),
        question: hasExpired ? 'sign-in' : undefined,
      })
    }
  }

  function start(): void {
    if (state.isBusy) return
    const session = store.get()
    if (hasConflict(session)) ask('conflict')
    else if (checkContrast(resolveDesign(session.design, session.published)).some(({ passes }) => !passes))
      ask('contrast')
    else void send()
  }

  return {
    ...state,
    start,
    send,
    ask,
    dismissFailure: () => setState((before) => ({ ...before, failure: undefined })),
  }
}
