import { theming } from '@/theme.config'
import { type Caller, identify } from './caller'
import { answerError, refuse } from './respond'

type Handler<Params> = (request: Request, caller: Caller, params: Params) => Promise<Response>
type Route<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>

/** A route on the platform's own host. The middleware skips `/api`, so nothing else checks. */
export function onPlatform<Params extends object>(
  handle: (request: Request, params: Params) => Promise<Response>,
): Route<Params> {
  return async (request, { params }) => {
    try {
      if (theming.readHost(request.headers).kind !== 'platform')
        return refuse('not-found', 'The API is on the root domain only, which ROOT_DOMAIN sets.')
      return await handle(request, await params)
    } catch (error) {
      return answerError(error)
    }
  }
}

/** A route for known callers. */
export function guarded<Params extends object>(handle: Handler<Params>): Route<Params> {
  return onPlatform(async (request, params) => {
    const caller = await identify(request)
    return caller
      ? handle(request, caller, params)
      : refuse('unauthorized', 'Send the operator token as "Authorization: Bearer", or sign in.')
  })
}

/** A route about one tenant. An editor gets the same refusal for any other, whether or not it exists. */
export function guardedTenant<Params extends { id: string }>(handle: Handler<Params>): Route<Params> {
  return guarded(async (request, caller, params) =>
    caller.role === 'editor' && caller.tenantId !== params.id
      ? refuse('forbidden', 'An editor may use only their own tenant.')
      : handle(request, caller, params),
  )
}
