// What one tenant's visitors notice while another's editor does the heaviest things that the limits allow.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import sharp from 'sharp'
import { ensureBuilt } from '../scripts/app/ensure-built.mjs'
import { fetchText, serveFolder, stopServers } from './servers'
import { millisecondsOf } from './statistics'
import { colorOf } from './tenants'

const ROOT = join(import.meta.dirname, '..')
const TOKEN = 'a-token-for-the-benchmark-only'
const REVISIONS = 200
const ROUNDS = 5
const ROUND_SECONDS = 6
/** Visitors come by the clock and not one after another, or a stall would count for only one of them. */
const VISIT_EVERY_MS = 40

/** 32 palettes in 4 themes, with colours that no other `version` has. */
function heaviestBrand(version: number): object {
  const color = (index: number): string => colorOf(version * 33 + index)
  const palettes = Array.from({ length: 32 }, (_, index) => [`p${index}`, { color: color(index) }])
  const themes = { dusk: { scheme: 'dark' }, sand: { scheme: 'light' } }
  return { color: color(32), themes, palettes: Object.fromEntries(palettes) }
}

/** Each task of the editor, as a function that does it once. */
async function listTasks(port: number): Promise<Record<string, () => Promise<void>>> {
  async function ask(method: string, path: string, body?: BodyInit): Promise<void> {
    const headers = { authorization: `Bearer ${TOKEN}` }
    const response = await fetch(`http://localhost:${port}/api/${path}`, { method, headers, body })
    // Parsing it would hold up this process, which also times the visitors.
    await response.body?.pipeTo(new WritableStream())
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}.`)
  }
  let version = 0
  const nextBrand = (): object => heaviestBrand(version++)
  while (version < REVISIONS)
    await ask('PUT', 'tenants/noisy', JSON.stringify({ name: 'Noisy', brand: nextBrand() }))

  const photo = await sharp({ create: { width: 5000, height: 5000, channels: 3, background: '#0f766e' } })
    .png()
    .toBuffer()
  const theme = new FormData()
  theme.append(
    'file',
    new File([readFileSync(join(ROOT, 'node_modules/bootstrap/dist/css/bootstrap.css'))], 'theme.css'),
  )
  const editor = 'studio/tenants/noisy'
  return {
    open: () => ask('GET', editor),
    publish: () => ask('PUT', editor, JSON.stringify({ brand: nextBrand() })),
    visit: async () => void (await fetchText(port, 'noisy.localhost')),
    history: () => ask('GET', `${editor}/revisions?limit=21`),
    revisions: () => ask('GET', `tenants/noisy/revisions?limit=${REVISIONS}`),
    restore: () => ask('POST', `${editor}/revisions/${1 + (version % REVISIONS)}/restore`),
    upload: () => ask('POST', `${editor}/logos`, new Uint8Array(photo)),
    import: () => ask('POST', `${editor}/import`, theme),
    export: () => ask('POST', `${editor}/export`, JSON.stringify({ brand: nextBrand() })),
  }
}

/** The visitors' times for one round, during which `tasks` are done in turn with no pause. */
async function visitDuring(port: number, tasks: (() => Promise<void>)[]): Promise<number[]> {
  const end = performance.now() + ROUND_SECONDS * 1000
  async function edit(): Promise<void> {
    while (tasks.length && performance.now() < end) for (const task of tasks) await task()
  }
  const [editing, visits] = [edit(), [] as Promise<number>[]]
  for (; performance.now() < end; await sleep(VISIT_EVERY_MS))
    visits.push(millisecondsOf(() => fetchText(port, 'acme.localhost')))
  await editing
  return Promise.all(visits)
}

const p99 = (times: number[]): number => times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)]!

/** Another tenant's 99th percentile in milliseconds, on this repository's app. `byTask` adds it for each task alone. */
export async function measureNeighbour(
  folder: string,
  byTask = false,
): Promise<{ quiet: number; noisy: number }> {
  await ensureBuilt()
  const env = {
    DATABASE_URL: `file:${join(folder, 'neighbour.db')}`,
    OPERATOR_TOKEN: TOKEN,
    DEMO_TENANTS: 'on',
  }
  const { port } = await serveFolder(ROOT, env)
  const tasks = await listTasks(port)
  const all = Object.values(tasks)
  await visitDuring(port, all)
  const [quiet, noisy] = [[] as number[], [] as number[]]
  for (let round = 0; round < ROUNDS; round++) {
    quiet.push(...(await visitDuring(port, [])))
    noisy.push(...(await visitDuring(port, all)))
  }
  const alone: Record<string, number> = {}
  if (byTask)
    for (const [name, task] of Object.entries(tasks)) alone[name] = p99(await visitDuring(port, [task]))
  await stopServers()
  return { quiet: p99(quiet), noisy: p99(noisy), ...alone }
}

if (process.argv[1] === import.meta.filename) {
  const folder = mkdtempSync(join(tmpdir(), 'tincture-bench-'))
  console.table(
    await measureNeighbour(folder, true).finally(() => (rmSync(folder, { recursive: true }), stopServers())),
  )
}
