import type { SourceRules } from '../../tenant/source'
import { runWrite } from '../changes'
import { migrateStoreIn, readStoreVersion } from '../migrate'
import { connect } from '../open'
import { defaultRules } from '../store'
import { type Db, MIGRATIONS } from '../tables'
import { countLine, type Counts, noCounts } from './format'
import { createLoader } from './load'
import { type Entry, readBackup } from './read'
import { createRestorer } from './restore'

// A batch stays far below both databases' limits on parameters, and well within the query timeout.
const BATCH_ROWS = 500
const BATCH_LENGTH = 2 * 1024 * 1024

export interface ImportOptions {
  /** What errors call the input. */
  file?: string
  rules?: SourceRules
  /** Makes the database hold the whole backup and nothing else, where an import only adds its tenants. */
  restore?: boolean
  /** Allows an import to overwrite tenants that exist, and a restore to discard what the database holds. */
  replace?: boolean
  /** Who to name where a tenant needs a new revision number. */
  author?: string
  onProgress?(soFar: Counts): void
}

async function* batchesOf(entries: AsyncIterable<Entry>): AsyncGenerator<Entry[]> {
  let batch: Entry[] = []
  let [rows, length] = [0, 0]
  for await (const entry of entries) {
    if (rows >= BATCH_ROWS || length >= BATCH_LENGTH) {
      yield batch
      batch = []
      rows = length = 0
    }
    batch.push(entry)
    rows +=
      1 + (entry.line.type === 'tenant' ? entry.line.domains.length + (entry.line.claims?.length ?? 0) : 0)
    length += entry.length
  }
  yield batch
}

/** Loads a backup in one transaction. Other writes are refused as `unavailable` while it runs. */
export async function importBackup(
  url: string,
  lines: AsyncIterable<string> | Iterable<string>,
  {
    file = 'backup',
    rules = defaultRules(),
    restore = false,
    replace = false,
    author = 'import',
    onProgress,
  }: ImportOptions = {},
): Promise<Counts> {
  const batches = batchesOf(readBackup(lines, file, rules))
  // Read first, so that the wrong file, or a pipe that has yet to start, creates and locks nothing.
  let batch = await batches.next()
  let connection
  try {
    const opened = (connection = await connect(url))
    const isBehind = (await readStoreVersion(opened)) < MIGRATIONS.length
    async function migrate(db: Db): Promise<void> {
      await opened.allowLongTransaction(db)
      // An app that is starting must not make its tables between the restore's looking for them and its commit.
      if (restore) await opened.lockForMigration(db)
      // In this transaction, so that a backup which is refused leaves an older database as it was.
      if (isBehind) await migrateStoreIn(db, opened)
    }
    return await runWrite(
      opened,
      async (transaction) => {
        const options = { file, replace, author }
        const loader = restore
          ? await createRestorer(transaction, opened.kind, options)
          : createLoader(transaction, options)
        const counts = noCounts()
        for (; !batch.done; batch = await batches.next()) {
          await loader.load(batch.value)
          for (const { line } of batch.value) countLine(counts, line)
          onProgress?.(counts)
        }
        await loader.finish()
        return counts
      },
      migrate,
    )
  } finally {
    await connection?.close()
    await batches.return(undefined)
  }
}
