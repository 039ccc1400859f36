'use client'

import { usePathname, useSearchParams } from 'next/navigation'
import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react'
import type { TenantCheck } from '../../react/context'
import { useIsServerHtml } from '../../react/use-is-server-html'
import { PAGE_HEADER, VERSION_HEADER } from '../protocol'

interface Props {
  check: TenantCheck
  /** A value that is new with each render on the server, where that render cannot see a change of tenant itself. */
  afterRender?: object
}

let documentVersion: string | undefined
let lastAsked: [place: string, afterRender?: object] | undefined

function AskAfterNavigation({ check: { url, version, query }, afterRender }: Props): null {
  const pathname = usePathname()
  const place = pathname + useSearchParams()?.get(query!)
  useEffect(() => {
    const [lastPlace, lastRender] = lastAsked ?? [place, afterRender]
    lastAsked = [place, afterRender]
    if (place === lastPlace && afterRender === lastRender) return
    fetch(url, { headers: { [PAGE_HEADER]: pathname + location.search } }).then(
      ({ headers }) => (headers.get(VERSION_HEADER) ?? version) === documentVersion || location.reload(),
      () => {},
    )
  })
  return null
}

/**
 * Loads the page anew when its tenant or brand has changed. Next keeps the root layout across links, and under Cache
 * Components keeps earlier layouts hidden with their CSS in force, so part of the page would stay the old tenant's.
 */
export function FollowTenant(props: Props): ReactNode {
  const { version } = props.check
  const isMounted = useRef(false)
  useLayoutEffect(() => {
    // A layout that renders again in place has followed by itself.
    if (!isMounted.current && (documentVersion ?? version) !== version) location.reload()
    isMounted.current = true
    documentVersion = version
  }, [version])
  // The hooks for the URL wait until after hydration, since they can suspend a prerender.
  return !useIsServerHtml() && <AskAfterNavigation {...props} />
}
