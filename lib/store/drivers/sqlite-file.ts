import { chmodSync, mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { messageOf } from '../../shared/errors'
import { warn } from '../../shared/log'

const OTHERS = 0o007
const GROUP_WRITE = 0o020

/** Takes away the access that SQLite gives every user by default. A group that may write was let in on purpose. */
function makePrivate(path: string): void {
  const stats = statSync(/* turbopackIgnore: true */ path, { throwIfNoEntry: false })
  if (process.platform === 'win32' || !stats?.isFile() || !(stats.mode & OTHERS)) return
  try {
    chmodSync(path, stats.mode & (stats.mode & GROUP_WRITE ? 0o770 : 0o700))
  } catch (error) {
    warn(`Every user of this machine can read ${path}. ${messageOf(error)}`)
  }
}

/** Creates the file for its owner alone. SQLite gives the `-wal` and `-shm` files that it adds the same mode. */
export function preparePrivateFile(path: string): void {
  mkdirSync(dirname(path), { recursive: true })
  try {
    // An existing file must not be opened: closing it would drop every lock that this process holds on it.
    writeFileSync(path, '', { flag: 'wx', mode: 0o600 })
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  }
  for (const suffix of ['', '-wal', '-shm']) makePrivate(path + suffix)
}

/** Changes when the file is deleted or another is moved into its place. */
export function fileIdentity(path: string): number | undefined {
  return statSync(/* turbopackIgnore: true */ path, { throwIfNoEntry: false })?.ino
}

export function fileSize(path: string): number {
  return statSync(/* turbopackIgnore: true */ path).size
}
