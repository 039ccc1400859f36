import { randomUUID } from 'node:crypto'
import { rmSync } from 'node:fs'
import { type FileHandle, open, realpath, rename, stat } from 'node:fs/promises'
import { exportBackup } from '../../store/backup/export'
import { type Counts, describeCounts } from '../../store/backup/format'
import { importBackup } from '../../store/backup/import'
import { splitLines } from '../../store/backup/read'
import { sqlitePath } from '../../store/drivers/connect'
import { messageOf } from '../../shared/errors'
import type { Invocation, Output } from '../command'
import { streamOf } from '../input'
import type { DatabaseTarget } from './target'

type Write = (text: string) => Promise<unknown>

const CLEAR_LINE = '\r\x1b[K'
const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Waits until the text has left, so that a slow reader does not make it pile up in memory. */
function send(output: Output, text: string): Promise<void> {
  return new Promise((resolve, reject) =>
    output.write(text, (error?: Error) =>
      error
        ? reject(new Error(`The backup is incomplete: its output failed (${error.message}).`))
        : resolve(),
    ),
  )
}

/** Reports from inside the work and not from a timer, which SQLite's synchronous queries would hold up. */
async function withProgress(
  stderr: Output,
  verb: 'Export' | 'Import',
  work: (report: (soFar: Counts) => void) => Promise<Counts>,
): Promise<void> {
  let reportedAt = performance.now()
  const counts = await work((soFar) => {
    if (performance.now() - reportedAt < (stderr.isTTY ? 250 : 2000)) return
    reportedAt = performance.now()
    const line = `${verb}ing: ${describeCounts(soFar)} so far`
    // The cursor goes back to the start, so that a warning overwrites the line and does not run on from it.
    stderr.write(stderr.isTTY ? `${CLEAR_LINE}${line}\r` : `${line}\n`)
  }).finally(() => stderr.isTTY && stderr.write(CLEAR_LINE))
  stderr.write(`${verb}ed ${describeCounts(counts)}.\n`)
}

async function writeTo(
  path: string,
  name: string,
  work: (file: FileHandle) => Promise<Counts>,
): Promise<Counts> {
  const file = await open(path, 'w', 0o600).catch((error: unknown) => {
    throw new Error(`${name}: Cannot write here (${messageOf(error).split(',')[0]}).`)
  })
  return work(file).finally(() => file.close())
}

/** Leaves an earlier backup in place until the new one is whole and on disk. */
async function toFile(name: string, url: string, work: (write: Write) => Promise<Counts>): Promise<Counts> {
  const follow = (path: string): Promise<string> => realpath(path).catch(() => path)
  const path = await follow(name)
  const database = sqlitePath(url)
  if (database && path === (await follow(database))) throw new Error(`${name}: This is the database itself.`)
  const fill = (file: FileHandle): Promise<Counts> => work((text) => file.appendFile(text))
  // A pipe or a device must not be renamed over.
  if ((await stat(name).catch(() => undefined))?.isFile() === false) return writeTo(name, name, fill)

  const partial = `${path}.${randomUUID().slice(0, 8)}.partial`
  const discard = (): void => rmSync(partial, { force: true })
  const interrupt = (signal: string): void => {
    discard()
    process.kill(process.pid, signal)
  }
  for (const signal of SIGNALS) process.once(signal, interrupt)
  try {
    const counts = await writeTo(partial, name, async (file) => {
      const written = await fill(file)
      await file.sync()
      return written
    })
    await rename(partial, path)
    return counts
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt)
    discard()
  }
}

export function exportTenants(
  { args: [path = '-'], stdout, stderr }: Invocation,
  { url }: DatabaseTarget,
): Promise<void> {
  return withProgress(stderr, 'Export', (report) => {
    const work = (write: Write): Promise<Counts> =>
      exportBackup(url, (text, soFar) => write(text).then(() => report(soFar)))
    return path === '-' ? work((text) => send(stdout, text)) : toFile(path, url, work)
  })
}

export function importTenants(invocation: Invocation, { url, rules, author }: DatabaseTarget): Promise<void> {
  const path = invocation.args[0]!
  const file = path === '-' ? 'stdin' : path
  const lines = splitLines(streamOf(path, invocation), file)
  return withProgress(invocation.stderr, 'Import', (onProgress) =>
    importBackup(url, lines, { file, rules, author, replace: invocation.has('replace'), onProgress }),
  )
}
