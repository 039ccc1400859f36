import { statSync } from 'node:fs'
import { listTableSets } from '../../store/app-tables'
import { exportBackup } from '../../store/backup/export'
import { type Counts, describeCounts } from '../../store/backup/format'
import { importBackup } from '../../store/backup/import'
import { splitLines } from '../../store/backup/read'
import { describeDatabase } from '../../store/drivers/url'
import { readMeta } from '../../store/meta'
import { neverWritten, withoutMigrating, withSnapshot } from '../../store/open'
import { CHANGE_COUNTER } from '../../store/tables'
import { describeDamage } from '../../store/verify'
import { type Invocation, type Output, printable } from '../command'
import { streamOf } from '../input'
import { type BackupSource, toFile, toOutput } from './backup-file'
import type { DatabaseTarget } from './target'

const CLEAR_LINE = '\r\x1b[K'

/** Reports from inside the work and not from a timer, which SQLite's synchronous queries would hold up. */
function withProgress(
  stderr: Output,
  label: string,
  work: (report: (soFar: Counts) => void) => Promise<Counts>,
): Promise<Counts> {
  let reportedAt = performance.now()
  return work((soFar) => {
    if (performance.now() - reportedAt < (stderr.isTTY ? 250 : 2000)) return
    reportedAt = performance.now()
    const line = `${label}: ${describeCounts(soFar)} so far`
    // The cursor goes back to the start, so that a warning overwrites the line and does not run on from it.
    stderr.write(stderr.isTTY ? `${CLEAR_LINE}${line}\r` : `${line}\n`)
  }).finally(() => stderr.isTTY && stderr.write(CLEAR_LINE))
}

function save(
  { args: [path = '-'], stdout, stderr }: Invocation,
  url: string,
  withAppTables: boolean,
): Promise<Counts> {
  return withProgress(stderr, withAppTables ? 'Backing up' : 'Exporting', (report) => {
    const source: BackupSource = (write) =>
      exportBackup(url, (text, soFar) => write(text).then(() => report(soFar)), { withAppTables })
    return path === '-' ? toOutput(stdout, source) : toFile(path, url, source)
  })
}

function load(
  invocation: Invocation,
  { url, rules, author }: DatabaseTarget,
  restore: boolean,
): Promise<Counts> {
  const path = invocation.args[0]!
  const file = path === '-' ? 'stdin' : path
  const lines = splitLines(streamOf(path, invocation), file)
  const replace = invocation.has('replace')
  return withProgress(invocation.stderr, restore ? 'Restoring' : 'Importing', (onProgress) =>
    importBackup(url, lines, { file, rules, author, restore, replace, onProgress }),
  )
}

export async function exportTenants(invocation: Invocation, { url }: DatabaseTarget): Promise<void> {
  const { stderr } = invocation
  stderr.write(`Exported ${describeCounts(await save(invocation, url, false))}.\n`)
  if ((await withSnapshot(url, listTableSets)).length)
    stderr.write(
      'An export leaves out accounts and the app\'s other tables. "tincture backup" has everything.\n',
    )
}

export async function importTenants(invocation: Invocation, target: DatabaseTarget): Promise<void> {
  const { stderr } = invocation
  const { rows, ...imported } = await load(invocation, target, false)
  stderr.write(`Imported ${describeCounts(imported)}.\n`)
  if (rows)
    stderr.write(
      'An import leaves out accounts and the app\'s other tables. "tincture restore" loads everything.\n',
    )
}

/** A database that nothing has written to is the wrong one, and its backup would replace a real one. */
function inspect(url: string): Promise<{ damage?: string }> {
  return withoutMigrating(url, async (connection, version) => {
    const { db, kind } = connection
    const damage = await describeDamage(connection, version)
    if (damage || (await readMeta(db, CHANGE_COUNTER)) || (await listTableSets(db, kind)).length)
      return { damage }
    throw neverWritten(url)
  })
}

/** Returns 1 if the database is damaged, so that a scheduled backup does not go on looking sound. */
export async function backUp(invocation: Invocation, { url }: DatabaseTarget): Promise<number> {
  const {
    args: [path = '-'],
    stderr,
  } = invocation
  const { damage } = await inspect(url)
  if (damage && path !== '-' && statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new Error(`${damage} ${path} may be a sound backup, so it was left alone. Name a new file.`)
  if (damage) stderr.write(`${printable(damage)} The backup has what can be read.\n`)
  const counts = await save(invocation, url, true)
  stderr.write(`Backed up ${describeCounts(counts)} from ${describeDatabase(url)}.\n`)
  return damage ? 1 : 0
}

export async function restore(invocation: Invocation, target: DatabaseTarget): Promise<void> {
  const { stderr } = invocation
  const counts = await load(invocation, target, true)
  stderr.write(`Restored ${describeCounts(counts)} to ${describeDatabase(target.url)}.\n`)
  if (!counts.tables)
    stderr.write('This backup has tenants only, and no accounts or other tables of the app.\n')
}
