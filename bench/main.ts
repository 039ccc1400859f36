import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs, promisify } from 'node:util'
import { requireProgram } from '../scripts/setup/ensure-programs.mjs'
import { JAVASCRIPT, measureBrands, measurePage, SCRIPT_BUDGET_BYTES } from './bytes'
import { drawChart } from './chart'
import { measureChildren } from './children'
import { measureFirstPaint } from './first-paint'
import { measureNeighbour } from './neighbour'
import { build, fetchText, serve, stopServers } from './servers'
import { describe, millisecondsOf, type Spread, spreadOf } from './statistics'
import { APPS, BUSY_TENANTS, startSubjects, type SubjectName } from './subjects'
import { FEW, hostOf, MANY, seed } from './tenants'
import { measureThroughput, type Round } from './throughput'

// Two processes of one app can differ by a tenth, so each set of rounds has new ones.
const SETS = 3
const COLD_TENANTS = 200

/** Each ratio's subject, what it is compared with, and the least that it should be. */
const RATIOS: Record<string, [SubjectName, SubjectName, number?]> = {
  sharedVsStaticBehindCache: ['shared', 'nextThemesBehindCache', 0.85],
  sharedVsHandWritten: ['shared', 'handWritten', 25],
  staticTenantsVsNextThemes: ['staticTenants', 'nextThemes', 0.95],
  stylesheetVsNextThemes: ['stylesheet', 'nextThemes'],
  stylesheetVsFixedRoute: ['stylesheet', 'fixedRoute'],
  staticVsNextThemes: ['static', 'nextThemes', 0.9],
  staticInlinedVsNextThemes: ['staticInlined', 'nextThemes'],
  requestVsHandWritten: ['request', 'handWritten', 0.9],
  manyTenantsVsFew: ['manyTenants', 'request', 0.9],
  cachedVsHandWritten: ['cached', 'handWritten'],
  cachedVsStatic: ['cached', 'nextThemes'],
}

const { values: flags } = parseArgs({ options: { json: { type: 'boolean' }, chart: { type: 'string' } } })
const progress = (message: string): void => console.error(`${message}…`)
const folder = mkdtempSync(join(tmpdir(), 'tincture-bench-'))
process.once('exit', () => {
  void stopServers()
  rmSync(folder, { recursive: true, force: true })
})
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

function print<Value>(title: string, rows: Record<string, Value>, format: (value: Value) => string): void {
  const lines = Object.entries(rows).map(([name, value]) => `  ${name.padEnd(30)}${format(value)}`)
  console.log(`\n${title}\n${lines.join('\n')}`)
}

const verdict = (isMet: boolean, target: number): string => `  ${isMet ? 'meets' : 'MISSES'} ${target}`

/** A tenant's first request and its second, in milliseconds, for tenants that the load never touched. */
async function measureLatency(port: number): Promise<Record<string, Spread>> {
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

// Before the builds, so that a missing program is not found minutes later.
for (const program of ['wrk', 'varnishd', 'chromium']) requireProgram(program)
for (const app of APPS) {
  progress(`Building ${app}`)
  await build(app)
}
progress('Storing tenants')
const few = await seed(join(folder, 'few.db'), FEW)
const many = await seed(join(folder, 'many.db'), MANY)

const rounds = {} as Record<SubjectName, Round[]>
let subjects = await startSubjects(few, many)
for (let set = 1; set <= SETS; set++) {
  progress(`Measuring set ${set} of ${SETS}`)
  if (set > 1) subjects = await startSubjects(few, many)
  for (const [name, measured] of Object.entries(await measureThroughput(subjects)))
    (rounds[name as SubjectName] ??= []).push(...measured)
}

console.log(
  `\nNode ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}. Medians, with the range.`,
)
const printRounds = (title: string, field: keyof Round, digits: number): void =>
  print(title, rounds, (all) => describe(spreadOf(all.map((round) => round[field])), digits))
printRounds('Requests a second', 'rate', 0)
printRounds('Server CPU time for a request, µs', 'cpuMicroseconds', 0)
printRounds("The load generator's share of a core", 'generatorLoad', 2)

if (flags.chart) writeFileSync(flags.chart, drawChart(rounds))

const latency = await measureLatency(subjects.manyTenants.port)
print('Latency with 100,000 stored tenants, ms', latency, (spread) => describe(spread, 1))

const { nextThemes, staticTenants, staticInlined } = subjects
const firstPaint = await measureFirstPaint({ nextThemes, staticTenants, staticInlined })
print('First contentful paint on a slow link, ms', firstPaint, (spread) => describe(spread, 0))

const servers = { ...subjects, plain: await serve('plain') }
const javaScript: Record<string, number> = {}
for (const name of [
  'plain',
  'handWritten',
  'nextThemes',
  'request',
  'cached',
  'staticInlined',
  'staticTenants',
] as const) {
  const bytes = await measurePage(servers[name].port)
  javaScript[name] = bytes[JAVASCRIPT]
  print(`Bytes of ${name}`, bytes, String)
}
await stopServers()

const brands = await measureBrands()
const brandRows = {
  ms: describe(brands.milliseconds, 2),
  'Bytes of CSS, gzipped': describe(brands.cssBytes, 0),
}
print('A brand from a colour', brandRows, String)

print(
  "A parent's publish with 10,000 children, read on another instance",
  await measureChildren(folder),
  String,
)

progress('Visiting one tenant while another is edited')
const neighbour = await measureNeighbour(folder)
const noisyVsQuiet = neighbour.noisy / neighbour.quiet
print("Another tenant's p99 beside a noisy neighbour, ms", neighbour, (time) => time.toFixed(1))
print('Its ratio', { noisyVsQuiet }, (ratio) => ratio.toFixed(2) + verdict(ratio <= 2, 2))

progress('Visiting every tenant, and as many unknown hosts')
print('Memory, MB', await measureMemory(many), (size) => size.toFixed(0))

/** Each round gives one ratio, of two subjects that were measured within it. */
const compare = (a: SubjectName, b: SubjectName, field: keyof Round): Spread =>
  spreadOf(rounds[a].map((round, index) => round[field] / rounds[b][index]![field]))

print('Ratios by CPU time, theirs over ours', RATIOS, ([ours, theirs]) =>
  describe(compare(theirs, ours, 'cpuMicroseconds'), 2),
)
print(
  'Ratios by rate. In sharedVsHandWritten, ours is behind the cache and theirs is not',
  RATIOS,
  (ratio) => {
    const [ours, theirs, target] = ratio
    const spread = compare(ours, theirs, 'rate')
    return describe(spread, 2) + (target ? verdict(spread.median >= target, target) : '')
  },
)
const addedBy = (name: SubjectName): number => javaScript[name]! - javaScript.plain!
const pageJsVsNextThemes = addedBy('request') / addedBy('nextThemes')
print(
  'Gzipped JavaScript beyond a page with no theming',
  { request: addedBy('request'), cached: addedBy('cached'), staticTenants: addedBy('staticTenants') },
  (bytes) => bytes + verdict(bytes <= SCRIPT_BUDGET_BYTES, SCRIPT_BUDGET_BYTES),
)
print("The same per request, over next-themes'", { pageJsVsNextThemes }, (ratio) => ratio.toFixed(2))

if (flags.json) {
  const medians = Object.entries(RATIOS).map(([name, [ours, theirs]]) => [
    name,
    compare(ours, theirs, 'rate').median,
  ])
  const all = { ...Object.fromEntries(medians), pageJsVsNextThemes, noisyVsQuiet }
  console.log(
    JSON.stringify(all, (_, value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value)),
  )
}
process.exit(0)
