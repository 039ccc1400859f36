import type { DatabaseConnection, Driver, QueryResult } from 'kysely'
import type { DatabaseKind, Db } from '../tables'

export interface Connection {
  kind: DatabaseKind
  db: Db
  /** For watching changes. Busy writers cannot starve it, and it calls `onNotice` where the database can push. */
  watcher(onNotice: () => void): Db
  /** Tells other instances' watchers, once `transaction` commits. */
  announce(transaction: Db): Promise<void>
  /** Keeps other instances out until `transaction` ends, even before any table exists. */
  lock(transaction: Db): Promise<void>
  /** Readies `transaction` for a whole backup, which waits on its file or pipe between queries. */
  allowBulk(transaction: Db): Promise<void>
  close(): Promise<void>
}

/** One connection, on loan from its pool. */
export interface Session {
  begin(readOnly: boolean): Promise<unknown>
  run(sql: string, parameters?: readonly unknown[]): Promise<QueryResult<unknown>>
  release(): void
}

/** What the two databases have in common as a Kysely driver. */
export function driverOf(acquire: () => Promise<Session>): Driver {
  type Loan = DatabaseConnection & Session
  return {
    init: async () => {},
    destroy: async () => {},
    async acquireConnection(): Promise<Loan> {
      const session = await acquire()
      return {
        ...session,
        executeQuery: <Row>({ sql, parameters }: { sql: string; parameters: readonly unknown[] }) =>
          session.run(sql, parameters) as Promise<QueryResult<Row>>,
        streamQuery() {
          throw new Error('The store does not stream. Read in pages.')
        },
      }
    },
    beginTransaction: async (loan: Loan, { accessMode }) =>
      void (await loan.begin(accessMode === 'read only')),
    commitTransaction: async (loan: Loan) => void (await loan.run('commit')),
    // The error that caused the rollback is the one to report.
    rollbackTransaction: async (loan: Loan) => void (await loan.run('rollback').catch(() => {})),
    releaseConnection: async (loan: Loan) => loan.release(),
  }
}
