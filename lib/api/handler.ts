import { assetReaderOf, serveAsset } from '../http/assets'
import { askApp } from '../http/ask-app'
import { refuseCrossSite } from '../http/cross-site'
import { type Caller, createGuards } from '../http/guards'
import { mountPath } from '../http/mount-path'
import { HttpError } from '../http/respond'
import { type CatchAllHandler, catchAllHandler, findRoute, type Method } from '../http/router'
import { findStore } from '../http/tenants'
import type { Store } from '../store/store'
import { getResolvedConfig, type Theming } from '../tenant/theming'
import { identifyByToken } from './operator-token'
import type { ApiHandlerOptions } from './options'
import { ROUTES } from './routes'

function requireStore(theming: Theming, factory: string): Store {
  const store = findStore(getResolvedConfig(theming))
  if (store) return store
  throw new TypeError(`${factory}() needs a store. Set "tenants" in defineTheming() to createStore().`)
}

/** Routes ask only whether a caller is an editor, so any other shape would pass for an operator. */
function isCaller(caller: Caller): boolean {
  if (typeof caller.name !== 'string') return false
  return caller.role === 'operator' || (caller.role === 'editor' && Array.isArray(caller.tenantIds))
}

/** The operator API, as the handlers of an optional catch-all route such as `app/api/tenants/[[...path]]/route.ts`. */
export function createApiHandler(
  theming: Theming,
  options: ApiHandlerOptions,
): Record<Method | 'OPTIONS', CatchAllHandler> {
  const store = requireStore(theming, 'createApiHandler')

  async function identifyByApp(request: Request): Promise<Caller | undefined> {
    const caller = await askApp(() => options.authorize?.(request))
    if (!caller) return
    if (!isCaller(caller))
      throw new TypeError(
        "authorize must return null, { name, role: 'operator' } or { name, role: 'editor', tenantIds }.",
      )
    refuseCrossSite(theming, request)
    return caller
  }

  const { requireCaller } = createGuards(
    theming,
    async (request) => identifyByToken(request, options.token) ?? identifyByApp(request),
  )

  const handle = catchAllHandler(async (request, segments) => {
    const route = findRoute(ROUTES, request.method, segments)
    if (!route) throw new HttpError('not-found', 'The API has no such route.')
    if (route instanceof Response) return route
    const { handler, params } = route
    const caller = await requireCaller(request, params.id)
    const place = { id: params.id ?? '', params, mountPath: mountPath(request, segments) }
    return handler({ ...place, request, caller, theming, rules: getResolvedConfig(theming), store, options })
  })
  return { GET: handle, POST: handle, PUT: handle, DELETE: handle, OPTIONS: handle }
}

/** The `GET` of a route such as `app/assets/[name]/route.ts`, which serves the store's logos and fonts to anyone. */
export function createAssetHandler(theming: Theming): (request: Request) => Promise<Response> {
  const readAsset = assetReaderOf(requireStore(theming, 'createAssetHandler'))
  return (request) => serveAsset(() => readAsset(new URL(request.url).pathname))
}
