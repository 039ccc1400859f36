import type { NextFetchEvent, NextRequest } from 'next/server'
import type { TenantRequest } from '../../tenant/config'
import { matchTenant, type TenantMatch } from '../../tenant/match'
import type { ResolvedConfig } from '../../tenant/theming'
import { findRequestDraft, mayShowDraft } from '../previews/cookie'

type MaybeResponse = Response | null | undefined | void
export type AppMiddleware = (
  request: NextRequest,
  event: NextFetchEvent,
) => MaybeResponse | Promise<MaybeResponse>

/** A request as it reaches the middleware, with all that is needed to serve it. */
export interface Incoming {
  config: ResolvedConfig
  request: NextRequest
  event: NextFetchEvent
  /** The host that the visitor typed. */
  host: string
  appMiddleware?: AppMiddleware
}

/** A request whose tenant has been looked for. */
export interface Visit extends Incoming, TenantMatch {
  /** The path that the visitor asked for, without `basePath` or the part that named the tenant. */
  pathname: string
}

export async function findTenant(incoming: Incoming): Promise<Visit> {
  const { config, request, event, host } = incoming
  const { nextUrl } = request
  const describeRequest = (): TenantRequest => ({
    url: new URL(`http://${host}${nextUrl.pathname}${nextUrl.search}`),
    headers: request.headers,
    cookies: request.cookies,
  })
  const match = await matchTenant(config, host, describeRequest, (work) => event?.waitUntil(work))
  const pathname = nextUrl.pathname.slice(match.prefix.length) || '/'
  if (match.tenant && mayShowDraft(pathname, request.headers))
    match.tenant = (await findRequestDraft(config, match.tenant, request.headers)) ?? match.tenant
  return { ...incoming, ...match, pathname }
}

/** Next's own files are spared, since the fallback page needs its scripts, styles and images. */
export function findFallback({ config, tenant, pathname }: Visit): ResolvedConfig['fallback'] {
  return tenant || pathname.startsWith('/_next/') ? undefined : config.fallback
}

/** The path of the page to render: the one asked for, or for an unknown tenant the fallback's. */
export function getPagePath(visit: Visit): string {
  const fallback = findFallback(visit)
  return fallback && 'rewrite' in fallback ? fallback.rewrite : visit.pathname
}
