const LIKE_A_TENANT_SEGMENT = /\/(~|%(25)*7e)/i
const NON_PAGE_FOLDER = /^\/(_next|api|\.well-known)(\/|$)/
// Known extensions only, since a dot alone does not make a file: "/people/jo.kim" is a page.
const FILE =
  /\.(avif|gif|ico|jpe?g|png|svg|webp|mp[34]|ogg|wav|webm|vtt|otf|ttf|woff2?|css|m?js|map|wasm|csv|html|json|pdf|txt|webmanifest|xml|gz|zip)\/?$/i

/** Programs ask for these, on the host that they mean: an open page's scripts, API clients, certificate authorities. */
export const isInNonPageFolder = (pathname: string): boolean => NON_PAGE_FOLDER.test(pathname)

/** Whether a path has a part like cached mode's `/~acme~…`, however it is encoded. */
export const looksLikeSegment = (pathname: string): boolean => LIKE_A_TENANT_SEGMENT.test(pathname)

/**
 * Whether a path is a page's, and not a file's or an API route's. One that looks like a segment always counts as a
 * page, so that it is rewritten, and nobody reaches another tenant's pages by typing their path.
 */
export function isPagePath(pathname: string): boolean {
  if (pathname.startsWith('/_next/static/')) return false
  return looksLikeSegment(pathname) || !(isInNonPageFolder(pathname) || FILE.test(pathname))
}
