import { DEFAULT_TENANT_ID } from '../tenant/host'

/** What the root segment of cached mode holds. It is Next's cache key, so it holds nothing about the visitor. */
export interface Segment {
  id: string
  /** Only `~default`, which a build can prerender without knowing any tenant, has none. */
  revision?: string
  /** The tenant id in the visitor's path, under `selectTenant.path`. */
  inPath?: string
}

const SEGMENT = /^~(?:default|([a-z\d-]{1,63})~([a-z\d]{14})(?:~([a-z\d-]{1,63}))?)$/
const LIKE_A_SEGMENT = /\/(~|%(25)*7e)/i
const SHARED_FOLDER = /^\/(_next|api|\.well-known)(\/|$)/
// A list, since "/people/jo.kim" and "/releases/v1.2" are pages.
const FILE =
  /\.(avif|gif|ico|jpe?g|png|svg|webp|mp[34]|ogg|wav|webm|vtt|otf|ttf|woff2?|css|m?js|map|wasm|csv|html|json|pdf|txt|webmanifest|xml|gz|zip)\/?$/i

export function writeSegment({ id, revision, inPath }: Segment): string {
  return `~${id}~${revision}${inPath ? `~${inPath}` : ''}`
}

export function readSegment(text: string): Segment | undefined {
  const match = SEGMENT.exec(text)
  return match ? { id: match[1] ?? DEFAULT_TENANT_ID, revision: match[2], inPath: match[3] } : undefined
}

/** Whether a path is served as it is. One that could name a segment never is, so it lands inside the visitor's own. */
export function staysOutside(pathname: string): boolean {
  if (pathname.startsWith('/_next/static/')) return true
  if (LIKE_A_SEGMENT.test(pathname)) return false
  return SHARED_FOLDER.test(pathname) || FILE.test(pathname)
}
