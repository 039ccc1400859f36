import type { Expectation } from '../../../http/conditions'
import type { Asset } from '../../../store/tenants/assets'
import type { ResolvedTenant } from '../../../tenant/tenant'
import type { Design } from '../../model/design'
import type { EditorRevision, Published, RevisionPage } from '../../model/protocol'

export interface WriteOptions {
  author: string
  expect: Expectation
}

export interface NamedAsset extends Asset {
  /** The content's hash and an extension, so one name always stands for the same bytes. */
  name: string
}

export interface History {
  list(tenant: string, page: { limit: number; offset: number }): Promise<RevisionPage>
  get(tenant: string, revision: number): Promise<EditorRevision | undefined>
  restore(tenant: string, revision: number, options: WriteOptions): Promise<EditorRevision>
}

export interface Live {
  published: Published
  /** For its plan and what it inherits, as they are at this moment. */
  resolved: ResolvedTenant
  firstRevision?: number
}

/** What the routes need, from our store and from an app's storage alike. A stale write throws a `StoreError`. */
export interface Repository {
  /** Throws if there is no such tenant. */
  current(tenant: string): Promise<Live>
  /** Validates a design by the app's rules and makes it live. The rest of the tenant stays. */
  publish(tenant: string, design: Design, options: WriteOptions): Promise<EditorRevision>
  history?: History
  /** Returns the file's URL if it is served elsewhere. */
  putAsset?(tenant: string, asset: NamedAsset): Promise<string | undefined>
  getAsset(name: string): Promise<Asset | undefined>
}
