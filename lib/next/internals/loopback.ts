// Works round: on a server that listens on 127.0.0.1 or ::1, Next calls itself "localhost" in `nextUrl`, takes a
// rewrite to that name for one to another server, and proxies it to itself.
// https://github.com/vercel/next.js/issues/94745
// If that changes: a rewrite that keeps coming back ends with 508. See `checkRewriteCount`.
import type { NextRequest } from 'next/server'
import { SEALED_HOST_HEADER, sealHost } from '../../tenant/public-host'
import { isServerOrigin } from '../middleware/urls'
import { ServerSetupError } from '../setup-error'
import { getRewrite, setRewrite } from './middleware-headers'
import { getServerUrl } from './server-origin'

/** The loopback address that the server listens on, such as 127.0.0.1, if `nextUrl` calls it "localhost". */
function findRenamedAddress({ nextUrl }: NextRequest): string | undefined {
  const server = getServerUrl()
  const isRenamed = server?.port === nextUrl.port && nextUrl.hostname === 'localhost'
  return isRenamed && server.hostname !== 'localhost' ? server.hostname : undefined
}

/** Next renames the address in a rewrite too, unless `skipProxyUrlNormalize` is on, which shows in `request.url`. */
function keepsAddress(request: NextRequest, address: string): boolean {
  return new URL(request.url).hostname === address
}

function cannotRewrite(address: string): ServerSetupError {
  return new ServerSetupError(
    `Next cannot rewrite a request while it listens on ${address}. Start it with -H localhost ` +
      '(HOSTNAME=localhost for a standalone server), or set skipProxyUrlNormalize in next.config.',
  )
}

/** Throws if Next would proxy any rewrite of this request. */
export function checkCanRewrite(request: NextRequest): void {
  const address = findRenamedAddress(request)
  if (address && !keepsAddress(request, address)) throw cannotRewrite(address)
}

/**
 * Keeps Next from proxying the response's rewrite, where that can be done. Otherwise only the app's own rewrite over
 * plain HTTP survives. One that the package `isRequired` to make would be made again on the second pass.
 */
export function avoidLoopbackProxy(
  request: NextRequest,
  response: Response,
  { host, isRequired }: { host: string; isRequired: boolean },
): void {
  const rewrite = getRewrite(response)
  const address = rewrite && findRenamedAddress(request)
  if (!address) return
  const target = new URL(rewrite, request.url)
  if (!isServerOrigin(request, target.origin)) return

  if (keepsAddress(request, address)) {
    target.hostname = address
    setRewrite(response, target.href)
  } else if (isRequired || target.protocol === 'https:') {
    throw cannotRewrite(address)
  } else {
    // Next's proxy replaces Host, which would lose the tenant.
    request.headers.set(SEALED_HOST_HEADER, sealHost(host))
  }
}
