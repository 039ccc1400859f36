import { BASE_PATH } from '../next/internals/base-path'

/** The public path of a catch-all route: the request's, without the `segments` that the catch-all matched. */
export function mountPath(request: Request, segments: string[]): string {
  const { pathname } = (request as { nextUrl?: URL }).nextUrl ?? new URL(request.url)
  const parts = pathname.split('/').filter(Boolean)
  // Next leaves `basePath` out of a route handler's URL.
  return [BASE_PATH, ...parts.slice(0, parts.length - segments.length)].join('/')
}
