import { accessSync, constants, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { messageOf, NamedError } from '../../shared/errors'

/** Something that cannot be edited safely. The message says what to do by hand. */
export class ManualStep extends NamedError {
  static override readonly id = 'ManualStep'
}

export interface Change {
  path: string
  /** Absent for a new file. */
  before?: string
  after: string
}

/** A project's files with edits held in memory. Paths are from the project's folder, with forward slashes. */
export interface Workspace {
  folder: string
  has(path: string): boolean
  read(path: string): string
  write(path: string, text: string): void
  changes(): Change[]
}

export function openWorkspace(folder: string): Workspace {
  const originals = new Map<string, Buffer>()
  const edited = new Map<string, string>()

  function isOnDisk(path: string): boolean {
    try {
      return statSync(join(folder, path)).isFile()
    } catch {
      return false
    }
  }

  function readOriginal(path: string): string {
    if (!originals.has(path)) originals.set(path, readFileSync(join(folder, path)))
    return originals.get(path)!.toString()
  }

  function write(path: string, text: string): void {
    const before = isOnDisk(path) ? readOriginal(path) : undefined
    if (before !== undefined && before !== text && !Buffer.from(before).equals(originals.get(path)!))
      throw new ManualStep(`${path} is not UTF-8, so an edit would damage it. Save it as UTF-8.`)
    const isWindowsFile = !!before?.includes('\r\n') && !/(?<!\r)\n/.test(before)
    edited.set(path, isWindowsFile ? text.replace(/\r?\n/g, '\r\n') : text)
  }

  return {
    folder,
    has: (path) => edited.has(path) || isOnDisk(path),
    read: (path) => edited.get(path) ?? readOriginal(path),
    write,
    changes: () =>
      [...edited]
        .map(([path, after]) => ({ path, before: originals.get(path)?.toString(), after }))
        .filter(({ before, after }) => before !== after),
  }
}

/** A plain unified diff. With git's own headers, `git apply` would skip the files when run in a subfolder. */
export function formatDiff(changes: Change[]): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY }
  return changes
    .map(({ path, before, after }) => {
      const oldName = before === undefined ? '/dev/null' : `a/${path}`
      return createTwoFilesPatch(oldName, `b/${path}`, before ?? '', after, undefined, undefined, options)
    })
    .join('')
}

/** Makes every change, or puts back the ones that it made and throws. */
export function saveChanges(folder: string, changes: Change[]): void {
  const started: Change[] = []
  const newFolders: (string | undefined)[] = []
  try {
    for (const change of changes) {
      const file = join(folder, change.path)
      const isNew = change.before === undefined
      if (isNew) newFolders.push(mkdirSync(dirname(file), { recursive: true }))
      if (isNew) writeFileSync(file, '', { flag: 'wx' })
      else accessSync(file, constants.W_OK)
      started.push(change)
      writeFileSync(file, change.after)
    }
  } catch (cause) {
    for (const { path, before } of started) {
      if (before === undefined) rmSync(join(folder, path))
      else writeFileSync(join(folder, path), before)
    }
    for (const made of newFolders) if (made) rmSync(made, { recursive: true, force: true })
    throw new Error(`Nothing was changed, since a file could not be written: ${messageOf(cause)}`, { cause })
  }
}
