'use client'

import { usePathname } from 'next/navigation'
import { type ReactNode, useLayoutEffect } from 'react'
import type { Engine } from '../../client/engine'
import type { ClientTheme } from '../../react/context'
import { usePageEngine } from '../../react/page-engine'
import { useIsServerHtml } from '../../react/use-is-server-html'
import { BASE_PATH } from '../internals/base-path'
import type { ForcedRoute } from './describe'

interface Props {
  engine: Engine<ClientTheme>
  routes: ForcedRoute[]
}

/** Tells the engine which theme this path is forced to. The empty string means none. */
function setRouteTheme({ engine, routes }: Props, pathname: string): Engine {
  const { themes } = engine.get()
  const routeTheme =
    routes.find(([pattern, theme]) => pathname.match(pattern) && themes.includes(theme))?.[1] ?? ''
  return Object.assign(engine, { routeTheme })
}

function FollowPath(props: Props): null {
  const pathname = usePathname()
  useLayoutEffect(() => setRouteTheme(props, pathname).sync())
  return null
}

/** A root layout does not render again after a link, so forced themes follow the path here, before the paint. */
export function RouteTheme({ client, routes }: { client: ClientTheme; routes: ForcedRoute[] }): ReactNode {
  const props = { engine: usePageEngine(client).engine, routes }
  // usePathname() waits until after hydration, since in a prerender it can suspend or give the rewritten path.
  const isServerHtml = useIsServerHtml()
  useLayoutEffect(() => {
    // Prerendered HTML names no forced theme, so hydration would undo the one that the pre-paint script applied.
    if (isServerHtml && props.engine.rules.cached)
      setRouteTheme(props, location.pathname.slice(BASE_PATH.length))
  })
  return !isServerHtml && <FollowPath {...props} />
}
