import { useCallback, useEffect, useRef, useState } from 'react'
import type { ClaimList } from '../../../domains/types'
import { useEditor } from '../context'
import { isSettled } from './status'

/** One domain is checked each tick, which leaves most of the tenant's limit for the button. */
const TICK_MS = 3000
const RECHECK_MS = 10_000

type Method = 'POST' | 'PUT' | 'DELETE'

export interface Claims {
  list?: ClaimList
  error?: unknown
  reload(): Promise<void>
  /** Sends a request about the domains, and then reads the list again, whether or not it was refused. */
  change<Answer = void>(method: Method, path: string, body?: object): Promise<Answer>
}

export const claimPath = (domain: string): string => `/domain-claims/${domain}`

/** The tenant's domains. While the page is in view, each is checked once, and then again until it is settled. */
export function useClaims(): Claims {
  const { client, onDomainsChange } = useEditor()
  const [state, setState] = useState<Pick<Claims, 'list' | 'error'>>({})
  const latest = useRef(0)

  const reload = useCallback(async () => {
    const turn = ++latest.current
    const outcome = await client<ClaimList>('GET', '/domain-claims').then(
      (list) => ({ list, error: undefined }),
      (error: unknown) => ({ error }),
    )
    if (turn === latest.current) setState((before) => ({ ...before, ...outcome }))
  }, [client])

  const change = useCallback(
    <Answer>(method: Method, path: string, body?: object): Promise<Answer> =>
      client<Answer>(method, path, { body }).finally(reload),
    [client, reload],
  )

  useEffect(() => void reload(), [reload])

  const checkedAt = useRef(new Map<string, number>())
  const isChecking = useRef(false)
  const { list } = state

  const served = list?.claims
    .flatMap(({ domain, served, primary }) => (served ? `${domain} ${primary}` : []))
    .join()
  const lastServed = useRef(served)
  useEffect(() => {
    if ((lastServed.current ?? served) !== served) onDomainsChange?.()
    lastServed.current = served
  })

  useEffect(() => {
    async function checkNext(): Promise<void> {
      if (document.hidden || isChecking.current) return
      const last = (domain: string): number => checkedAt.current.get(domain) ?? 0
      // A check would bring back a detached domain, which an operator may have meant to take off.
      const [next] = (list?.claims ?? [])
        .filter(
          (claim) =>
            !claim.detached && last(claim.domain) <= (isSettled(claim) ? 0 : Date.now() - RECHECK_MS),
        )
        .sort((a, b) => last(a.domain) - last(b.domain))
      if (!next) return
      isChecking.current = true
      // Nobody asked for this check, so its failure is not shown. If it lasts, reading the list fails too.
      await change('POST', `${claimPath(next.domain)}/check`).catch(() => {})
      checkedAt.current.set(next.domain, Date.now())
      isChecking.current = false
    }
    const timer = setInterval(checkNext, TICK_MS)
    return () => clearInterval(timer)
  }, [list, change])

  return { ...state, reload, change }
}
