'use client'

import { usePathname } from 'next/navigation'
import { type ReactNode, useLayoutEffect } from 'react'
import type { ClientTheme } from '../../react/context'
import { useIsServerHtml } from '../../react/use-is-server-html'
import { pageEngine } from '../../react/page-engine'

interface Props {
  client: ClientTheme
  routes: [pattern: string, theme: string][]
}

function FollowPath({ client, routes }: Props): null {
  const pathname = usePathname()
  useLayoutEffect(() => {
    const routeTheme = routes.find(([pattern]) => pathname.match(pattern))?.[1] ?? ''
    Object.assign(pageEngine(client), { routeTheme }).sync()
  })
  return null
}

/** A root layout does not render again after a link, so forced themes follow the path here, before the paint. */
export function RouteTheme(props: Props): ReactNode {
  const { client, routes } = props
  // While prerendering, usePathname() can suspend and sees a rewritten path; the script has seen the real one.
  const isServerHtml = useIsServerHtml()
  useLayoutEffect(() => {
    if (!isServerHtml || !client.cached) return
    const pathname = location.pathname.slice(process.env.__NEXT_ROUTER_BASEPATH?.length)
    Object.assign(pageEngine(client), {
      routeTheme: routes.find(([pattern]) => pathname.match(pattern))?.[1],
    })
  })
  return !isServerHtml && <FollowPath {...props} />
}
