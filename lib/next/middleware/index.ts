import type { NextFetchEvent, NextRequest } from 'next/server'
import { TenantUnavailableError } from '../../tenant/cache'
import { publicHost } from '../../tenant/public-host'
import { getResolvedConfig, type Theming } from '../../tenant/theming'
import { checkBodyIsWhole, mayBeTruncated } from '../internals/body-limit'
import { checkMiddlewareHeaders } from '../internals/middleware-headers'
import { startMiddlewareMode } from '../modes/middleware'
import { ServerSetupError } from '../setup-error'
import { misconfiguredPage, unavailablePage, unknownTenantPage } from './error-pages'
import { compileMatcher } from './matcher'
import { checkRewriteCount } from './rewrites'
import type { AppMiddleware } from './visit'

type ThemeMiddleware = (request: NextRequest, event?: NextFetchEvent) => Promise<Response>

interface MiddlewareOptions {
  /** The paths that the app's middleware runs on, written as in Next's `config.matcher`. The default is all. */
  matcher?: string | readonly string[]
}

function onlyOnPaths(matcher: string | readonly string[], middleware: AppMiddleware): AppMiddleware {
  const matches = compileMatcher(matcher)
  return (request, event) => (matches(request.nextUrl.pathname) ? middleware(request, event) : undefined)
}

/**
 * The middleware, or proxy, that finds each request's tenant. `next` is the app's own middleware: it runs for
 * requests that go on to a page, and its rewrites, headers and cookies are kept.
 */
export function createThemeMiddleware(
  theming: Theming,
  next?: AppMiddleware,
  options?: MiddlewareOptions,
): ThemeMiddleware
/** For middleware that its library types in its own way, such as Auth.js's `auth`. */
export function createThemeMiddleware(
  theming: Theming,
  next: (...parameters: never[]) => unknown,
  options?: MiddlewareOptions,
): ThemeMiddleware
export function createThemeMiddleware(
  theming: Theming,
  next?: (...parameters: never[]) => unknown,
  { matcher }: MiddlewareOptions = {},
): ThemeMiddleware {
  const config = getResolvedConfig(theming)
  const given = next as AppMiddleware | undefined
  const appMiddleware = given && matcher ? onlyOnPaths(matcher, given) : given
  const mode = startMiddlewareMode(config)

  return async (request, event) => {
    const host = publicHost(request.headers, config.trustProxy) || request.nextUrl.host
    if (!URL.canParse(`http://${host}`)) return unknownTenantPage(config, host)
    try {
      checkMiddlewareHeaders()
      checkRewriteCount(request)
      if (mayBeTruncated(request)) await checkBodyIsWhole(request)
      return await mode.serve({ config, request, event: event!, host, appMiddleware })
    } catch (error) {
      if (error instanceof TenantUnavailableError) return unavailablePage(config)
      if (error instanceof ServerSetupError) return misconfiguredPage(config, error.status, error.message)
      throw error
    }
  }
}
