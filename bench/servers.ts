import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { get, type IncomingMessage } from 'node:http'
import { createRequire } from 'node:module'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'

const NEXT = createRequire(import.meta.url).resolve('next/dist/bin/next')
const ENV = {
  ...process.env,
  NODE_ENV: 'production',
  NEXT_TELEMETRY_DISABLED: '1',
  ROOT_DOMAIN: 'localhost',
  TRUST_PROXY: '',
} as const
const running: ChildProcess[] = []

const folderOf = (app: string): string => join(import.meta.dirname, 'apps', app)

export async function build(app: string): Promise<void> {
  await promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd: folderOf(app), env: ENV })
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** Serves a built app on loopback, and returns its port. */
export async function serve(app: string, env: Record<string, string> = {}): Promise<number> {
  const port = await freePort()
  // Servers wait their turn idle, and V8's idle collection leaves some of them slower than others for good.
  const server = spawn(process.execPath, ['--no-memory-reducer', NEXT, 'start', '-p', String(port)], {
    cwd: folderOf(app),
    env: { ...ENV, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  running.push(server)
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (chunk: Buffer) => chunk.includes('Ready') && resolve(port))
    server.once('exit', (code) => reject(new Error(`The ${app} app exited with code ${code}.`)))
  })
  return port
}

export function stopServers(): void {
  for (const server of running.splice(0)) server.kill('SIGKILL')
}

export const COOKIE = 'theme=dark'

export async function fetchText(port: number, host: string, path = '/'): Promise<string> {
  const request = get({ host: '127.0.0.1', port, path, headers: { host, cookie: COOKIE } })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  const text = Buffer.concat(await response.toArray()).toString()
  if (response.statusCode !== 200) throw new Error(`${host}:${port}${path} answered ${response.statusCode}.`)
  return text
}
