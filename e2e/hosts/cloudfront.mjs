// Stands in for CloudFront and S3: it serves the static files, runs OpenNext's middleware bundle in this process, and
// passes on to the pages' process what Lambda@Edge would, under that origin's own host.
import { createReadStream, statSync } from 'node:fs'
import { createServer, request as send } from 'node:http'
import { extname, join } from 'node:path'
import { Readable } from 'node:stream'
import { pathToFileURL } from 'node:url'

const { OUTPUT, PORT, PAGES_PORT } = process.env
const TYPES = { '.js': 'text/javascript', '.css': 'text/css' }
const { handler } = await import(pathToFileURL(join(OUTPUT, 'middleware/handler.mjs')))

async function toEvent(request, url) {
  const cookies = request.headers.cookie?.split('; ').map((pair) => pair.split(/=(.*)/, 2)) ?? []
  return {
    type: 'core',
    method: request.method,
    rawPath: url.pathname,
    url: url.href,
    body: Buffer.concat(await request.toArray()),
    headers: request.headers,
    query: Object.fromEntries(url.searchParams),
    cookies: Object.fromEntries(cookies),
    remoteAddress: request.socket.remoteAddress,
  }
}

createServer(async (request, response) => {
  const url = new URL(request.url, `http://${request.headers.host}`)
  const file = join(OUTPUT, 'assets', decodeURIComponent(url.pathname))
  if (statSync(file, { throwIfNoEntry: false })?.isFile())
    return createReadStream(file).pipe(
      response.setHeader('content-type', TYPES[extname(file)] ?? 'text/plain'),
    )

  const result = await handler(await toEvent(request, url))
  if (!result.internalEvent)
    return Readable.fromWeb(result.body).pipe(response.writeHead(result.statusCode, result.headers))
  const { method, url: target, headers, body } = result.internalEvent
  const { pathname, search } = new URL(target)
  const forwarded = { ...headers, host: `localhost:${PAGES_PORT}`, 'x-forwarded-host': headers.host }
  send({ port: PAGES_PORT, method, path: pathname + search, headers: forwarded }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  ).end(body)
}).listen(PORT, () => console.log('Listening'))
