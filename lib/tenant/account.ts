import type { TenantRequest } from './config'
import type { ResolvedTenant } from './tenant'

/** A signed-in person, and what they have chosen. */
interface Person {
  id: string | number
  theme?: string | null
  palette?: string | null
}

/** Keeps each signed-in person's theme and palette. Both functions run in the middleware. */
export interface AccountStorage {
  /** Who is signed in on this request. Nothing, if nobody is. */
  load(
    request: Request & Pick<TenantRequest, 'cookies'>,
    tenant: ResolvedTenant,
  ): Person | null | undefined | Promise<Person | null | undefined>
  /** `change` has only the field that changed, and `null` clears it. */
  save(id: string, change: Omit<Person, 'id'>, tenant: ResolvedTenant): unknown
  /** The most seconds for which a page waits for them. Defaults to 0.25. */
  timeout?: number
}
