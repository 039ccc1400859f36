import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { requireProgram } from '../scripts/setup/ensure-programs.mjs'
import { COOKIE, fetchText, type Server } from './servers'

const CONNECTIONS = 16
const WARM_UP_REQUESTS = 2500
const ROUNDS = 7
const ROUND_SECONDS = 2
/** A shared machine's speed drifts within a second, so the apps take many short turns in each round. */
const TURNS = 10

export interface Subject extends Server {
  /** The hosts that traffic is spread over. */
  hosts: string[]
  /** What is asked for, where that is not the page. */
  path?: string
  /** What each host's answer must hold. */
  expected: (host: string) => string
  /** A cache gets its round in one turn, since its pages would expire between short ones. */
  isCache?: boolean
}

interface Turn {
  requests: number
  seconds: number
  serverCpuSeconds: number
  generatorCpuSeconds: number
}

export interface Round {
  rate: number
  /** The servers' CPU time for each request, a cache's included. NaN where there is no /proc. */
  cpuMicroseconds: number
  /** The share of one core that wrk took. Near 1, it would be the limit itself. */
  generatorLoad: number
}

function cpuSecondsOf(pid: number): number {
  if (!existsSync(`/proc/${pid}/stat`)) return NaN
  // The name comes in brackets and may hold spaces. User and system time are in hundredths of a second.
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ')
  return (Number(fields[11]) + Number(fields[12])) / 100
}

/** Hosts are taken in turn from `first`. */
async function load(wrk: string, subject: Subject, seconds: number, first: number): Promise<Turn> {
  const { port, pids, hosts, path = '/' } = subject
  const serverCpu = (): number => pids.reduce((sum, pid) => sum + cpuSecondsOf(pid), 0)
  const inTurn = hosts.map((_, index) => hosts[(first + index) % hosts.length]!)
  // The script ends the run long before wrk's own duration.
  const options = `-t1 -c${CONNECTIONS} -d60s --timeout 30s http://127.0.0.1:${port}`.split(' ')
  const script = ['-s', join(import.meta.dirname, 'load.lua')]
  const scriptArguments = [String(seconds), String(CONNECTIONS), COOKIE, path, ...inTurn]

  const cpuBefore = serverCpu()
  const { stdout } = await promisify(execFile)(wrk, [...script, ...options, '--', ...scriptArguments])
  const serverCpuSeconds = serverCpu() - cpuBefore

  const { failures, ...measured } = JSON.parse(stdout.trim().split('\n').at(-1)!)
  if (failures > 0) throw new Error(`${failures} requests to port ${port} failed.`)
  return { ...measured, serverCpuSeconds }
}

function toRound(turns: Turn[]): Round {
  const total = (field: keyof Turn): number => turns.reduce((sum, turn) => sum + turn[field], 0)
  return {
    rate: total('requests') / total('seconds'),
    cpuMicroseconds: (1e6 * total('serverCpuSeconds')) / total('requests'),
    generatorLoad: total('generatorCpuSeconds') / total('seconds'),
  }
}

/** A fast wrong answer must not count, so every host's page is read once. */
async function checkPages({ port, hosts, path, expected }: Subject): Promise<void> {
  for (const host of hosts) {
    const text = await fetchText(port, host, path)
    if (!(path || text.includes('<article')) || !text.includes(expected(host)))
      throw new Error(`Port ${port} served the wrong page for ${host}.`)
  }
}

/** Each subject's rounds. The apps keep one order, so that none gets two turns in a row with its CPU caches warm. */
export async function measureThroughput<Name extends string>(
  subjects: Record<Name, Subject>,
): Promise<Record<Name, Round[]>> {
  const wrk = requireProgram('wrk')
  const runs = Object.entries<Subject>(subjects).map(([name, subject]) => ({
    name,
    subject,
    sent: 0,
    turns: [] as Turn[],
    rounds: [] as Round[],
  }))
  async function loadNext(run: (typeof runs)[number], seconds: number): Promise<Turn> {
    const turn = await load(wrk, run.subject, seconds, run.sent)
    run.sent += turn.requests
    return turn
  }

  for (const run of runs) {
    await checkPages(run.subject)
    while (run.sent < WARM_UP_REQUESTS) await loadNext(run, ROUND_SECONDS)
  }
  const apps = runs.filter(({ subject }) => !subject.isCache)
  const caches = runs.filter(({ subject }) => subject.isCache)
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < TURNS; turn++)
      for (const run of apps) run.turns.push(await loadNext(run, ROUND_SECONDS / TURNS))
    for (const run of caches.reverse()) run.turns.push(await loadNext(run, ROUND_SECONDS))
    for (const run of runs) run.rounds.push(toRound(run.turns.splice(0)))
  }
  return Object.fromEntries(runs.map(({ name, rounds }) => [name, rounds])) as Record<Name, Round[]>
}
