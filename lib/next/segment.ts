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
// Known extensions only, since a dot alone does not make a file: "/people/jo.kim" is a page.
const FILE =
  /\.(avif|gif|ico|jpe?g|png|svg|webp|mp[34]|ogg|wav|webm|vtt|otf|ttf|woff2?|css|m?js|map|wasm|csv|html|json|pdf|txt|webmanifest|xml|gz|zip)\/?$/i

/** The routes that Next makes of `opengraph-image.tsx` and its like, with any suffix for a group and any id. */
const METADATA_IMAGE = /\/((opengraph|twitter)-image|(apple-)?icon)\d?(-\w{1,6})?(\/[^/]+)?\/?$/

export function writeSegment({ id, revision, inPath }: Segment): string {
  return `~${id}~${revision}${inPath ? `~${inPath}` : ''}`
}

export function readSegment(text: string): Segment | undefined {
  const match = SEGMENT.exec(text)
  return match ? { id: match[1] ?? DEFAULT_TENANT_ID, revision: match[2], inPath: match[3] } : undefined
}

/** Next links to a page's metadata images by their internal path. This splits such a path after its segment. */
export function readMetadataImagePath(pathname: string): { segment: Segment; rest: string } | undefined {
  const [, text, rest] = /^\/(~[^/]+)(\/.+)/.exec(pathname) ?? []
  const segment = text && METADATA_IMAGE.test(rest!) && readSegment(text)
  return segment ? { segment, rest: rest! } : undefined
}

/**
 * Whether a path is served without being rewritten into a segment. A path that looks like a segment is always
 * rewritten, so that nobody reaches another tenant's pages by typing theirs.
 */
export function staysOutside(pathname: string): boolean {
  if (pathname.startsWith('/_next/static/')) return true
  if (LIKE_A_SEGMENT.test(pathname)) return false
  return SHARED_FOLDER.test(pathname) || FILE.test(pathname)
}
