import type { DatabaseConnection, Driver, Kysely, QueryResult, TransactionSettings } from 'kysely'
import type { DatabaseKind, Db } from '../tables'

export interface Connection {
  kind: DatabaseKind
  db: Db
  /** The same connections, for an app's own tables. */
  appDb: Kysely<unknown>
  /** For watching changes. Busy writers cannot starve it, and it calls `onNotice` where the database can push. */
  watcher(onNotice: () => void): Db
  /** Tells other instances' watchers, once `transaction` commits. */
  notifyWatchers(transaction: Db): Promise<void>
  /** Keeps other instances out until `transaction` ends, even before any table exists. */
  lockForMigration(transaction: Db): Promise<void>
  /** Lifts the time limits on `transaction` for a migration, or a backup, which waits on its file or pipe between queries. */
  allowLongTransaction(transaction: Db): Promise<void>
  /** What is wrong beneath the tables, where the store can tell. */
  findFileDamage(): Promise<string | undefined>
  close(): Promise<void>
}

/** One connection, checked out of its pool. */
export interface PooledConnection {
  begin(settings: TransactionSettings): Promise<unknown>
  run(sql: string, parameters?: readonly unknown[]): Promise<QueryResult<unknown>>
  release(): void
}

/** What the two databases have in common as a Kysely driver. */
export function createKyselyDriver(acquire: () => Promise<PooledConnection>): Driver {
  type KyselyConnection = DatabaseConnection & PooledConnection
  const onSavepoint = (command: string) => async (connection: KyselyConnection, name: string) =>
    void (await connection.run(`${command} "${name.replaceAll('"', '""')}"`))
  return {
    init: async () => {},
    destroy: async () => {},
    async acquireConnection(): Promise<KyselyConnection> {
      const pooled = await acquire()
      return {
        ...pooled,
        executeQuery: <Row>({ sql, parameters }: { sql: string; parameters: readonly unknown[] }) =>
          pooled.run(sql, parameters) as Promise<QueryResult<Row>>,
        streamQuery() {
          throw new Error('The store does not stream. Read in pages.')
        },
      }
    },
    beginTransaction: async (connection: KyselyConnection, settings) =>
      void (await connection.begin(settings)),
    commitTransaction: async (connection: KyselyConnection) => void (await connection.run('commit')),
    // The error that caused the rollback is the one to report.
    rollbackTransaction: async (connection: KyselyConnection) =>
      void (await connection.run('rollback').catch(() => {})),
    savepoint: onSavepoint('savepoint'),
    rollbackToSavepoint: onSavepoint('rollback to savepoint'),
    releaseSavepoint: onSavepoint('release savepoint'),
    releaseConnection: async (connection: KyselyConnection) => connection.release(),
  }
}
