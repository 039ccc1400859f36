import type { Domains } from '../domains/domains'
import type { Caller } from '../http/guards'
import type { Store } from '../store/store'
import type { BrandRules } from '../tenant/tenant'
import type { Theming } from '../tenant/theming'

export interface ApiHandlerOptions {
  /** Whoever sends this as `Authorization: Bearer` is an operator. Unset or empty, no token is accepted. */
  token?: string
  /** Says who sent a request that does not bear the token, by the app's own sign-in. `null` is a 401. */
  authorize?(request: Request): Caller | null | undefined | Promise<Caller | null | undefined>
  /** From `createDomains`. It adds the routes for claims, and hears of domains that a write adds or drops. */
  domains?: Domains
  /** Where a tenant's visitors go, and so where its preview links lead. */
  siteUrl?(tenant: string, request: Request): string | undefined | Promise<string | undefined>
}

/** What a route is given. By then the caller is known to be allowed the tenant `id`. */
export interface ApiContext {
  request: Request
  caller: Caller
  /** Empty on a path that names no tenant. */
  id: string
  /** The values of the route's `:name` segments. */
  params: Record<string, string>
  theming: Theming
  rules: BrandRules
  store: Store
  options: ApiHandlerOptions
  /** The public path of the API, such as `/api/tenants`. */
  mountPath: string
}

export type ApiRoute = (context: ApiContext) => Promise<Response>
