import { serveAsset } from '../../http/assets'
import { refuseCrossSite } from '../../http/cross-site'
import { mountPath } from '../../http/mount-path'
import { HttpError } from '../../http/respond'
import { type CatchAllHandler, catchAllHandler, findRoute, type Method } from '../../http/router'
import { findStore } from '../../http/tenants'
import { getResolvedConfig, type ResolvedConfig, type Theming } from '../../tenant/theming'
import { authorize } from './authorize'
import type { EditorHandlerOptions } from './options'
import { ROUTES } from './routes'
import { createAppRepository } from './storage/app-repository'
import type { Repository } from './storage/repository'
import { createStoreRepository } from './storage/store-repository'

function openRepository(config: ResolvedConfig, { storage }: EditorHandlerOptions): Repository {
  const store = findStore(config)
  if (!store && typeof config.source !== 'function')
    throw new TypeError(
      'The editor has nowhere to publish to. Set "tenants" in defineTheming() to createStore(), ' +
        'or to a function that reads your database.',
    )
  if (storage) return createAppRepository(config, storage)
  if (store) return createStoreRepository(store, config)
  throw new TypeError(
    'createEditorHandler() needs "storage", with load and save, since "tenants" is a function and not a store.',
  )
}

/** The handlers of an optional catch-all route, such as `app/api/brand/[[...path]]/route.ts`, for `BrandEditor`. */
export function createEditorHandler(
  theming: Theming,
  options: EditorHandlerOptions,
): Record<Method, CatchAllHandler> {
  const config = getResolvedConfig(theming)
  if (typeof options?.authorize !== 'function')
    throw new TypeError(
      'createEditorHandler() needs "authorize", a function that says who may edit which tenant.',
    )
  const repository = openRepository(config, options)

  const handle = catchAllHandler(async (request, segments, routeParams) => {
    const isRead = request.method === 'GET' || request.method === 'HEAD'
    if (isRead && segments.length === 2 && segments[0] === 'assets')
      return serveAsset(() => repository.getAsset(segments[1]!))

    const session = await authorize(options, request, routeParams)
    if (!isRead) refuseCrossSite(theming, request)
    const route = findRoute(ROUTES, request.method, segments)
    if (!route) throw new HttpError('not-found', 'The editor has no such route.')
    if (route instanceof Response) return route

    const assetPath = options.assetPath?.replace(/\/$/, '') ?? `${mountPath(request, segments)}/assets`
    const { handler, params } = route
    return handler({ ...session, request, params, theming, config, options, repository, assetPath })
  })
  return { GET: handle, POST: handle, PUT: handle, DELETE: handle }
}
