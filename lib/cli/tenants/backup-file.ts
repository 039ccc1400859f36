import { randomUUID } from 'node:crypto'
import { fchmodSync, fstatSync, rmSync } from 'node:fs'
import { type FileHandle, open, realpath, rename, stat } from 'node:fs/promises'
import { messageOf } from '../../shared/errors'
import type { Counts } from '../../store/backup/format'
import { sqlitePath } from '../../store/drivers/url'
import type { Output } from '../command'

/** Produces a backup, and hands each piece of it to `write`. */
export type BackupSource = (write: (text: string) => Promise<unknown>) => Promise<Counts>

const SIGNALS = ['SIGINT', 'SIGTERM'] as const
const OWNER_ONLY = 0o600

/** The shell makes the file for `> backup.ndjson`, and usually lets every user read it. */
function makePrivate({ fd }: Output): void {
  if (fd === undefined) return
  const stats = fstatSync(fd)
  if (stats.isFile() && stats.uid === process.getuid?.()) fchmodSync(fd, OWNER_ONLY)
}

export function toOutput(output: Output, source: BackupSource): Promise<Counts> {
  makePrivate(output)
  // Waits until the text has left, so that a slow reader does not make it pile up in memory.
  return source(
    (text) =>
      new Promise<void>((resolve, reject) =>
        output.write(text, (error?: Error) =>
          error
            ? reject(new Error(`The backup is incomplete: its output failed (${error.message}).`))
            : resolve(),
        ),
      ),
  )
}

async function writeTo(
  path: string,
  name: string,
  work: (file: FileHandle) => Promise<Counts>,
): Promise<Counts> {
  const file = await open(path, 'w', OWNER_ONLY).catch((error: unknown) => {
    throw new Error(`${name}: Cannot write here (${messageOf(error).split(',')[0]}).`)
  })
  return work(file).finally(() => file.close())
}

/** Leaves an earlier backup in place until the new one is whole and on disk. */
export async function toFile(name: string, url: string, source: BackupSource): Promise<Counts> {
  const follow = (path: string): Promise<string> => realpath(path).catch(() => path)
  const path = await follow(name)
  const database = sqlitePath(url)
  const realDatabase = database && (await follow(database))
  if (realDatabase && path.replace(/-(wal|shm)$/, '') === realDatabase)
    throw new Error(`${name}: This is the database itself.`)
  const fill = (file: FileHandle): Promise<Counts> => source((text) => file.appendFile(text))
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
