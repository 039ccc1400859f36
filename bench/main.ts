import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs, promisify } from 'node:util'
import { measureBrands, measurePage } from './bytes'
import { build, fetchText, serve, stopServers } from './servers'
import { describe, millisecondsOf, type Spread, spreadOf } from './statistics'
import { FEW, handWrittenStyles, hostOf, MANY, seed } from './tenants'
import { measureThroughput, type Subject } from './throughput'

// Two processes of one app can differ by a tenth, so each set of rounds has new ones.
const SETS = 3
const BUSY_TENANTS = 1000
const COLD_TENANTS = 200

/** Each ratio's subject, what it is compared with, and its target. */
const RATIOS = {
  requestVsHandWritten: ['request', 'handWritten', 0.9],
  cachedVsHandWritten: ['cached', 'handWritten', 4.5],
  cachedVsStatic: ['cached', 'static', undefined],
  manyTenantsVsFew: ['manyTenants', 'request', 0.9],
  noMiddlewareVsHandWritten: ['noMiddleware', 'handWritten', undefined],
} as const

const { values: flags } = parseArgs({ options: { json: { type: 'boolean' } } })
const progress = (message: string): void => console.error(`${message}…`)
const folder = mkdtempSync(join(tmpdir(), 'tincture-bench-'))
process.once('exit', () => {
  stopServers()
  rmSync(folder, { recursive: true, force: true })
})
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

function print(title: string, rows: [string, string][]): void {
  console.log(`\n${title}\n${rows.map(([name, value]) => `  ${name.padEnd(28)}${value}`).join('\n')}`)
}

/** A tenant's first request and its second, in milliseconds, for tenants that the load never touched. */
async function measureLatency(port: number): Promise<{ cold: Spread; warm: Spread }> {
  const times = { cold: [] as number[], warm: [] as number[] }
  for (let index = 0; index < COLD_TENANTS; index++) {
    const host = hostOf((index * MANY) / BUSY_TENANTS + 1)
    for (const list of [times.cold, times.warm]) list.push(await millisecondsOf(() => fetchText(port, host)))
  }
  return { cold: spreadOf(times.cold), warm: spreadOf(times.warm) }
}

async function measureMemory(url: string): Promise<Record<string, number>> {
  const args = [...process.execArgv, '--expose-gc', join(import.meta.dirname, 'memory.ts')]
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    env: { ...process.env, DATABASE_URL: url },
  })
  return JSON.parse(stdout)
}

for (const app of ['hand-written', 'static', 'request', 'cached', 'no-middleware']) {
  progress(`Building ${app}`)
  await build(app)
}
progress('Storing tenants')
const few = { DATABASE_URL: await seed(join(folder, 'few.db'), FEW) }
const many = { DATABASE_URL: await seed(join(folder, 'many.db'), MANY) }

const hosts = Array.from({ length: FEW }, (_, index) => hostOf(index))
const subject = (port: number): Subject => ({ port, hosts, hasTenants: true })
type Name = 'handWritten' | 'request' | 'manyTenants' | 'cached' | 'noMiddleware' | 'static'

async function startServers(): Promise<Record<Name, Subject>> {
  stopServers()
  return {
    handWritten: subject(await serve('hand-written', { TENANT_STYLES: JSON.stringify(handWrittenStyles()) })),
    request: subject(await serve('request', few)),
    manyTenants: {
      ...subject(await serve('request', many)),
      hosts: Array.from({ length: BUSY_TENANTS }, (_, index) => hostOf((index * MANY) / BUSY_TENANTS)),
    },
    cached: subject(await serve('cached', few)),
    noMiddleware: subject(await serve('no-middleware', few)),
    static: { ...subject(await serve('static')), hasTenants: false },
  }
}

const rates = {} as Record<Name, number[]>
let subjects = await startServers()
for (let set = 1; set <= SETS; set++) {
  progress(`Measuring set ${set} of ${SETS}`)
  if (set > 1) subjects = await startServers()
  for (const [name, rounds] of Object.entries(await measureThroughput(subjects)))
    (rates[name as Name] ??= []).push(...rounds)
}

console.log(
  `\nNode ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}. Medians, with the range.`,
)
print(
  'Requests a second',
  Object.entries(rates).map(([name, rounds]) => [name, describe(spreadOf(rounds), 0)]),
)

const latency = await measureLatency(subjects.manyTenants.port)
print(
  'Latency with 100,000 stored tenants, ms',
  Object.entries(latency).map(([name, spread]) => [name, describe(spread, 1)]),
)

for (const name of ['handWritten', 'request', 'cached', 'static'] as const) {
  const bytes = await measurePage(subjects[name].port)
  print(
    `Bytes of ${name}`,
    Object.entries(bytes).map(([part, count]) => [part, String(count)]),
  )
}
stopServers()

const brands = await measureBrands()
print('A brand from a colour', [
  ['ms', describe(brands.milliseconds, 2)],
  ['Bytes of CSS, gzipped', describe(brands.cssBytes, 0)],
])

progress('Visiting every tenant, and as many unknown hosts')
const memory = await measureMemory(many.DATABASE_URL)
print(
  'Memory, MB',
  Object.entries(memory).map(([name, size]) => [name, size.toFixed(0)]),
)

// Each round gives one ratio, of two runs that were seconds apart.
const ratios = Object.entries(RATIOS).map(([name, [ours, theirs, target]]) => {
  const spread = spreadOf(rates[ours].map((rate, round) => rate / rates[theirs][round]!))
  const verdict = target ? `  ${spread.median >= target ? 'meets' : 'MISSES'} ${target}` : ''
  return { name, spread, verdict }
})
print(
  'Ratios',
  ratios.map(({ name, spread, verdict }) => [name, describe(spread, 2) + verdict]),
)
if (flags.json)
  console.log(
    JSON.stringify(
      Object.fromEntries(ratios.map(({ name, spread }) => [name, Number(spread.median.toFixed(3))])),
    ),
  )
process.exit(0)
