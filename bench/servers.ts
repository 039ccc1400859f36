import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { get, type IncomingMessage } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { freePort } from '../lib/testing/port'
import { startVarnish } from '../lib/testing/varnish'
import { requireProgram } from '../scripts/setup/ensure-programs.mjs'

const NEXT = createRequire(import.meta.url).resolve('next/dist/bin/next')
const ENV = {
  ...process.env,
  NODE_ENV: 'production',
  NEXT_TELEMETRY_DISABLED: '1',
  ROOT_DOMAIN: 'localhost',
  TRUST_PROXY: '',
} as const
const stops: (() => unknown)[] = []

export interface Server {
  port: number
  /** The processes whose CPU time it costs. */
  pids: number[]
}

const folderOf = (app: string): string => join(import.meta.dirname, 'apps', app)

export async function build(app: string): Promise<void> {
  await promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd: folderOf(app), env: ENV })
}

export const serve = (app: string, env: Record<string, string> = {}): Promise<Server> =>
  serveFolder(folderOf(app), env)

/** Serves a built app on loopback. */
export async function serveFolder(cwd: string, env: Record<string, string>): Promise<Server> {
  const port = await freePort()
  // Servers wait their turn idle, and V8's idle collection leaves some of them slower than others for good.
  const server = spawn(process.execPath, ['--no-memory-reducer', NEXT, 'start', '-p', String(port)], {
    cwd,
    env: { ...ENV, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  stops.push(() => server.kill('SIGKILL'))
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (chunk: Buffer) => chunk.includes('Ready') && resolve(port))
    server.once('exit', (code) => reject(new Error(`The app in ${cwd} exited with code ${code}.`)))
  })
  return { port, pids: [server.pid!] }
}

/**
 * One Varnish with deploy/varnish.vcl in front of both apps. Hosts that start with `static.` go to the static app,
 * whose page is kept as long as it asks and never checked again, as a static site's would be.
 */
export async function serveBehindVarnish(app: Server, staticApp: Server): Promise<Server> {
  const staticRules = `
    backend static { .host = "localhost"; .port = "${staticApp.port}"; }
    sub vcl_recv { if (req.http.Host ~ "^static\\.") { set req.backend_hint = static; } }
    sub vcl_backend_response { if (bereq.backend == static) { return (deliver); } }
    sub vcl_recv`
  const varnish = await startVarnish(requireProgram('varnishd'), app.port, (vcl) =>
    vcl.replace('sub vcl_recv', staticRules),
  )
  stops.push(varnish.stop)
  return { port: varnish.port, pids: [varnish.pid, ...app.pids, ...staticApp.pids] }
}

export async function stopServers(): Promise<void> {
  await Promise.all(stops.splice(0).map((stop) => stop()))
}

export const COOKIE = 'theme=dark'

export async function fetchText(port: number, host: string, path = '/'): Promise<string> {
  const request = get({ host: '127.0.0.1', port, path, headers: { host, cookie: COOKIE } })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  const text = Buffer.concat(await response.toArray()).toString()
  if (response.statusCode !== 200) throw new Error(`${host}:${port}${path} answered ${response.statusCode}.`)
  return text
}
