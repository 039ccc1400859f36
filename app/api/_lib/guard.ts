import { theming } from '@/theme.config'
import { type Caller, identify } from './caller'
import { answerError, refuse } from './respond'

type Handler<Params> = (request: Request, caller: Caller, params: Params) => Promise<Response>
type Route<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>

/** A route for known callers on the platform's own host. The middleware skips `/api`, so nothing else checks. */
export function guarded<Params extends object>(handle: Handler<Params>): Route<Params> {
  return async (request, { params }) => {
    try {
      if (theming.readHost(request.headers).kind !== 'platform')
        return refuse('not-found', 'The API is on the root domain only, which ROOT_DOMAIN sets.')
      const caller = await identify(request)
      if (!caller)
        return refuse('unauthorized', 'Send the operator token as "Authorization: Bearer", or sign in.')
      return await handle(request, caller, await params)
    } catch (error) {
      return answerError(error)
    }
  }
}

/** A route about one tenant. An editor gets the same refusal for any other, whether or not it exists. */
export function guardedTenant<Params extends { id: string }>(handle: Handler<Params>): Route<Params> {
  return guarded(async (request, caller, params) =>
    caller.role === 'editor' && caller.tenantId !== params.id
      ? refuse('forbidden', 'An editor may use only their own tenant.')
      : handle(request, caller, params),
  )
}
