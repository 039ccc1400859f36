/** As long as a tenant's stylesheet. */
const CSS = Array.from({ length: 300 }, (_, index) => `.fixed-${index}{color:red}`).join('')

/** The least that a route handler can cost. */
export function GET(): Response {
  return new Response(CSS, { headers: { 'content-type': 'text/css; charset=utf-8' } })
}
