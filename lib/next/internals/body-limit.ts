// Works round: Next copies the body of each request that middleware runs on, and drops all past a limit, 10 MB by
// default. The route gets the rest as if it were whole.
// https://github.com/vercel/next.js/blob/canary/packages/next/src/server/body-streams.ts
// If that changes: a body that arrives whole passes, as it does now.
import type { NextRequest } from 'next/server'
import { ServerSetupError } from '../setup-error'
import { getServerUrl } from './server-origin'

const DEFAULT_LIMIT_BYTES = 10 * 1024 * 1024

/** Other hosts stream a body past the middleware, and reading it here would hold all of it in memory. */
export function mayBeTruncated(request: NextRequest): boolean {
  return (
    Number(request.headers.get('content-length')) > DEFAULT_LIMIT_BYTES && !!request.body && !!getServerUrl()
  )
}

/** Middleware is not told the limit, but its copy of the body is cut at the same place as the route's. */
export async function checkBodyIsWhole(request: NextRequest): Promise<void> {
  const reader = request.clone().body!.getReader()
  let bytes = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read())
    bytes += chunk.value.byteLength
  if (bytes >= Number(request.headers.get('content-length'))) return
  throw new ServerSetupError(
    `Next cut short an upload to ${request.nextUrl.pathname}, as it does to any large body that middleware runs on. ` +
      'Raise experimental.proxyClientMaxBodySize in next.config (middlewareClientMaxBodySize in Next 15).',
    413,
  )
}
