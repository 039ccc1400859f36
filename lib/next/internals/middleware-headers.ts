// Relies on: the headers in which `NextResponse.next()` and `.rewrite()` tell Next what to do. There is no public way
// to read them back, which composing with the app's middleware needs.
// https://github.com/vercel/next.js/blob/canary/packages/next/src/server/web/spec-extension/response.ts
// If that changes: `checkMiddlewareHeaders` refuses every request.
import { NextResponse } from 'next/server'
import { ServerSetupError } from '../setup-error'

const REWRITE = 'x-middleware-rewrite'
const CONTINUE = 'x-middleware-next'
const FORWARDED_NAMES = 'x-middleware-override-headers'
const FORWARDED_PREFIX = 'x-middleware-request-'

export const isMiddlewareHeader = (name: string): boolean => name.startsWith('x-middleware-')

/** Whether a middleware's response lets the request go on to a page, rather than answering it. */
export function continuesToPage(response: Response): boolean {
  return response.headers.has(CONTINUE) || response.headers.has(REWRITE)
}

export const getRewrite = (response: Response): string | null => response.headers.get(REWRITE)

export function setRewrite(response: Response, url: string): void {
  response.headers.delete(CONTINUE)
  response.headers.set(REWRITE, url)
}

export const getForwardedHeader = (response: Response, name: string): string | null =>
  response.headers.get(FORWARDED_PREFIX + name)

/** Has the page see `names` as they are in `request`, beside whatever headers the response already forwards. */
export function forwardHeaders(response: Response, request: Headers, names: string[]): void {
  const listed = response.headers.get(FORWARDED_NAMES)?.split(',')
  if (!listed) {
    for (const [name, value] of request) response.headers.set(FORWARDED_PREFIX + name, value)
    response.headers.set(FORWARDED_NAMES, [...request.keys()].join(','))
    return
  }
  const present = names.filter((name) => request.has(name))
  for (const name of present) response.headers.set(FORWARDED_PREFIX + name, request.get(name)!)
  response.headers.set(FORWARDED_NAMES, [...new Set([...listed, ...present])].join(','))
}

let areHeadersKnown = false

/** Has Next write each of these headers once, to see that it still does. */
export function checkMiddlewareHeaders(): void {
  if (areHeadersKnown) return
  const url = 'http://localhost/'
  const { headers } = NextResponse.next({ request: { headers: new Headers({ a: 'b' }) } })
  areHeadersKnown =
    headers.has(CONTINUE) &&
    headers.get(FORWARDED_NAMES) === 'a' &&
    headers.get(`${FORWARDED_PREFIX}a`) === 'b' &&
    getRewrite(NextResponse.rewrite(url)) === url
  if (!areHeadersKnown)
    throw new ServerSetupError('This version of Next runs middleware in a new way. Upgrade next-tincture.')
}
