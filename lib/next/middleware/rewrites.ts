import type { NextRequest } from 'next/server'
import type { ResolvedConfig } from '../../tenant/theming'
import { getRewrite, setRewrite } from '../internals/middleware-headers'
import { ServerSetupError } from '../setup-error'

/** How many times a request has been rewritten. It grows only where a rewrite comes back as a new request. */
export const REWRITE_COUNT_HEADER = 'x-tincture-rewrites'
const MAX_REWRITES = 5

/**
 * Whether a URL is this app at its public root. Only settings decide that: a client could otherwise name another
 * service in its Host, and turn a rewrite meant for that service into one to a guarded page here.
 */
function isAppRoot(
  { rootDomains, ignoredSubdomains }: ResolvedConfig,
  url: URL,
  serverPort: string,
): boolean {
  // Auth.js gives the middleware that it wraps a request on this origin.
  const authUrl = process.env.AUTH_URL ?? process.env.NEXTAUTH_URL
  if (authUrl && URL.canParse(authUrl) && new URL(authUrl).origin === url.origin) return true
  const hostname = ignoredSubdomains.includes('www') ? url.hostname.replace(/^www\./, '') : url.hostname
  // Another port is another service, and so is port 80 of this machine.
  const isOurPort = url.port === serverPort || (!url.port && hostname !== 'localhost')
  return isOurPort && rootDomains.includes(hostname)
}

/** Next would proxy a rewrite to the app's public root as a new request on that host, which names no tenant. */
export function keepRewriteOnServer(config: ResolvedConfig, request: NextRequest, response: Response): void {
  const rewrite = getRewrite(response)
  if (!rewrite) return
  const { origin, port, basePath } = request.nextUrl
  const url = new URL(rewrite, origin)
  // A path outside `basePath` belongs to another app on the same domain.
  if (url.origin !== origin && `${url.pathname}/`.startsWith(`${basePath}/`) && isAppRoot(config, url, port))
    setRewrite(response, origin + url.pathname + url.search)
}

const readRewriteCount = ({ headers }: NextRequest): number =>
  Math.max(0, Number(headers.get(REWRITE_COUNT_HEADER)) || 0)

export function countRewrite(request: NextRequest): void {
  request.headers.set(REWRITE_COUNT_HEADER, String(readRewriteCount(request) + 1))
}

export function checkRewriteCount(request: NextRequest): void {
  if (readRewriteCount(request) < MAX_REWRITES) return
  throw new ServerSetupError(
    'A rewrite keeps coming back to this server. If it listens on 127.0.0.1, start it with -H localhost. ' +
      "Otherwise check that the app's middleware builds its rewrites from request.url.",
    508,
  )
}
