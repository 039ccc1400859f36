import type { NextRequest } from 'next/server'
import { SEALED_HOST_HEADER, sealHost } from '../../tenant/public-host'
import { REWRITE } from './forward'
import { isOwnOrigin } from './urls'

/** How many times a request has been rewritten. It grows only where a rewrite comes back as a new request. */
const REWRITES_HEADER = 'x-tincture-rewrites'
const MAX_REWRITES = 5

/** The request cannot be served until the operator changes how the server is run. */
export class ServerSetupError extends Error {
  readonly status: number

  constructor(message: string, status = 500) {
    super(message)
    this.status = status
  }
}

/** For the options that have the server send requests to itself, which only the sending process can read. */
export function strayRequestError(option: string): ServerSetupError {
  return new ServerSetupError(
    `A request that one process sent to itself reached another. With ${option}, give each process its own port.`,
  )
}

/** Where `next start`, `next dev` and the standalone server reach themselves. Other hosts do not say. */
export function getServerUrl(): URL | undefined {
  const origin = process.env.__NEXT_PRIVATE_ORIGIN
  return origin ? new URL(origin) : undefined
}

/** The loopback address that the server listens on, such as 127.0.0.1, if `nextUrl` calls it "localhost". */
function findRenamedAddress({ nextUrl }: NextRequest): string | undefined {
  const server = getServerUrl()
  const isRenamed = server?.port === nextUrl.port && nextUrl.hostname === 'localhost'
  return isRenamed && server.hostname !== 'localhost' ? server.hostname : undefined
}

/** Next renames the address in a rewrite too, unless `skipProxyUrlNormalize` is on, which shows in `request.url`. */
export function canRewrite(request: NextRequest): boolean {
  const address = findRenamedAddress(request)
  return !address || new URL(request.url).hostname === address
}

/**
 * Next takes a rewrite to "localhost" for one to another server if it listens on 127.0.0.1, and proxies it to itself.
 * A rewrite that is `required` to reach a tenant's page cannot survive that, and over https none can.
 */
export function keepRewriteInside(
  request: NextRequest,
  response: Response,
  host: string,
  required: boolean,
): void {
  const address = findRenamedAddress(request)
  if (!address) return
  const target = new URL(response.headers.get(REWRITE)!, request.url)
  if (!isOwnOrigin(request, target.origin)) return

  if (canRewrite(request)) {
    target.hostname = address
    response.headers.set(REWRITE, target.href)
  } else if (required || target.protocol === 'https:') {
    throw new ServerSetupError(
      `Next cannot rewrite a request while it listens on ${address}. Start it with -H localhost ` +
        '(HOSTNAME=localhost for a standalone server), or set skipProxyUrlNormalize in next.config.',
    )
  } else {
    // Next's proxy replaces Host, which would lose the tenant.
    request.headers.set(SEALED_HOST_HEADER, sealHost(host))
  }
}

const rewritesSoFar = ({ headers }: NextRequest): number =>
  Math.max(0, Number(headers.get(REWRITES_HEADER)) || 0)

/** Returns the name of the header that must be forwarded. */
export function countRewrite(request: NextRequest): string {
  request.headers.set(REWRITES_HEADER, String(rewritesSoFar(request) + 1))
  return REWRITES_HEADER
}

export function refuseLoop(request: NextRequest): void {
  if (rewritesSoFar(request) < MAX_REWRITES) return
  throw new ServerSetupError(
    'A rewrite keeps coming back to this server. If it listens on 127.0.0.1, start it with -H localhost. ' +
      "Otherwise check that the app's middleware builds its rewrites from request.url.",
    508,
  )
}
