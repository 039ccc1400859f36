import type { Domains } from '../../domains/domains'
import type { RouteParams } from '../../http/router'
import type { EditorStorage } from './storage/app-storage'

/** Who is editing, and whose brand. */
export interface EditorSession {
  /** The tenant's id. */
  tenant: string
  /** What the history shows, such as an email address. */
  author: string
  /** One of your own staff, who may also remove or move domains that were set without proof. */
  isOperator?: boolean
}

export interface EditorHandlerOptions {
  /**
   * Runs for every request, and alone decides the tenant. Return `null` for someone who may not edit one. `params`
   * are the route's, for a tenant in its path.
   */
  authorize(
    request: Request,
    context: { params: RouteParams },
  ): EditorSession | null | undefined | Promise<EditorSession | null | undefined>
  /** The app's own table and files. Not needed where the config's `tenants` is a store. */
  storage?: EditorStorage
  /** Where `createAssetHandler` is mounted, such as `/assets`. Without it, this handler serves uploads itself. */
  assetPath?: string
  /** From `createDomains`. With it, editors can connect their own domains. */
  domains?: Domains
  /** Where a tenant's visitors go, for the editor's links to the live site and to previews. */
  siteUrl?(tenant: string, request: Request): string | undefined | Promise<string | undefined>
}
