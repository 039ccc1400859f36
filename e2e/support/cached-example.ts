import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import http from 'node:http'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { nextFrames } from './browser'
import { NEXT, nextStart, siteAt } from './next-start'
import { send } from './sites'

const REPO = resolve(import.meta.dirname, '../..')
const cwd = join(REPO, 'examples/cached')

/** examples/cached, with `cacheComponents` "on" or "off". */
export function cachedExample(mode, databaseUrl) {
  const env = {
    ...process.env,
    CACHE_COMPONENTS: mode,
    DATABASE_URL: databaseUrl,
    NEXT_TELEMETRY_DISABLED: '1',
    ROOT_DOMAIN: 'localhost',
    TRUST_PROXY: '',
  }
  return {
    build: () => promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd, env }),
    files: () => readdirSync(join(cwd, mode === 'on' ? '.next' : '.next-off'), { recursive: true }).sort(),
    start: (hostname = undefined) => nextStart(cwd, { env, hostname }),
    startCustom: () => nextStart(cwd, { env: { ...env, NODE_ENV: 'production' }, isCustom: true }),
  }
}

/** A careless CDN: keyed on host and URL, blind to Vary, and keeping whatever is not marked private. */
export async function startCdn(origin) {
  const kept = new Map()
  const server = http.createServer(async (request, response) => {
    const { method, headers, url } = request
    const key = `${method} ${headers.host}${url}`
    const isHit = kept.has(key)
    const body = Buffer.concat(await request.toArray())
    const answer = kept.get(key) ?? (await send(origin.url('', url), { method, headers, body }))
    if (method === 'GET' && !/private|no-store/.test(answer.headers['cache-control'])) kept.set(key, answer)
    response
      .writeHead(answer.status, { ...answer.headers, 'x-cdn': isHit ? 'hit' : 'miss' })
      .end(answer.bytes)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return siteAt(server.address().port, () => server.close().closeAllConnections())
}

/** Each colour scheme in which a heading is painted, from the first frame on. */
export async function recordSchemes(page) {
  await page.addInitScript(() => {
    window.schemes = new Set()
    requestAnimationFrame(function record() {
      if (document.querySelector('h1')) schemes.add(getComputedStyle(document.documentElement).colorScheme)
      requestAnimationFrame(record)
    })
  })
  return () => nextFrames(page).then(() => page.evaluate(() => [...schemes]))
}
