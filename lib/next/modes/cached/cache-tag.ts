// With its extension, so that plain Node can load the editor's handler from source.
import { revalidateTag } from 'next/cache.js'

/** On all that cached mode stores for a tenant. */
export const tenantTag = (id: string): string => `tincture:${id}`

/**
 * Makes Next render a tenant's cached pages again. Middleware on Edge or in another process has not heard of a
 * publish, and goes on sending visitors to the pages of the old fingerprint.
 */
export function expireCachedPages(id: string): void {
  try {
    revalidateTag(tenantTag(id), { expire: 0 })
  } catch {
    // Outside a request to Next, as in a unit test, there are no such pages.
  }
}
