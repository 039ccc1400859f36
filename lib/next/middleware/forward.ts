// How a middleware's response tells Next what to do next. Next has no public way to read these back.
export const REWRITE = 'x-middleware-rewrite'
const CONTINUE = 'x-middleware-next'
const OVERRIDDEN = 'x-middleware-override-headers'
const OVERRIDE = 'x-middleware-request-'

/** Whether a middleware's response lets the request go on to a page, rather than answering it. */
export function continuesToPage(response: Response): boolean {
  return response.headers.has(CONTINUE) || response.headers.has(REWRITE)
}

export function rewriteTo(response: Response, url: string): void {
  response.headers.delete(CONTINUE)
  response.headers.set(REWRITE, url)
}

/** Has the page see `names` as they are in `request`, beside whatever headers the response already forwards. */
export function forwardHeaders(response: Response, request: Headers, names: string[]): void {
  const listed = response.headers.get(OVERRIDDEN)?.split(',')
  if (!listed) {
    for (const [name, value] of request) response.headers.set(OVERRIDE + name, value)
    response.headers.set(OVERRIDDEN, [...request.keys()].join(','))
    return
  }
  const present = names.filter((name) => request.has(name))
  for (const name of present) response.headers.set(OVERRIDE + name, request.get(name)!)
  response.headers.set(OVERRIDDEN, [...new Set([...listed, ...present])].join(','))
}
