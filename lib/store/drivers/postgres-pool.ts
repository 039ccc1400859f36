import type { QueryResult } from 'kysely'
import type pg from 'pg'
import { StoreError, unavailable } from '../errors'
import type { PooledConnection } from './driver'

// Only the server can end a query, since it does not notice that a client has left while the query waits for a lock.
// The limits are set in each transaction: poolers refuse them as start-up options, and share sessions among clients.
const LIMITS =
  "set local statement_timeout = '3s'; set local lock_timeout = '2s'; set local idle_in_transaction_session_timeout = '10s'"
/** Starts a read that has no parameters and is safe to repeat, and so can go with its limits in one round trip. */
export const PLAIN_READ = '/* read */ '
// Statistics lag behind an import, and a plan made for a small table would then scan it for every row.
export const LONG_TRANSACTION =
  "set local statement_timeout = '10min'; set local idle_in_transaction_session_timeout = '10min'; " +
  'set local enable_seqscan = off; set local jit = off'
/** How long a silent server is waited for. Both are a second over the server's own limit. */
const ANSWER_TIMEOUT_MS = 4000
const LONG_ANSWER_TIMEOUT_MS = 601_000

/** Statements that get a transaction, and so the limits, when run alone. Others, such as `vacuum`, may refuse one. */
const DATA_STATEMENT = /^\s*(\/\* read \*\/ )?(select|insert|update|delete|merge|with)\b/i
const TRANSACTION_START = /^\s*(begin|start transaction)\b/i
/** One of the limits was reached. The connection is still good. */
const TIMED_OUT = /^(57014|55P03)/
/** Lost connections, refused sign-ins, exhausted resources, shutdowns and read-only replicas. */
const CONNECTION_FAILED = /^(08|28|3D|53|57|58|25006|25P03)/

type Query = (text: string, parameters?: readonly unknown[]) => Promise<QueryResult<unknown>>

/** A client that is checked out. After `failure`, it refuses every query and is not put back in the pool. */
interface Checkout {
  query: Query
  failure(): Error | undefined
  release(): void
}

function checkoutOf(client: pg.PoolClient): Checkout {
  let failure: Error | undefined
  let timeoutMs = ANSWER_TIMEOUT_MS
  return {
    failure: () => failure,
    release: () => client.release(failure),
    async query(text, parameters = []) {
      if (failure) throw failure
      if (text === LONG_TRANSACTION) timeoutMs = LONG_ANSWER_TIMEOUT_MS
      let timer: NodeJS.Timeout | undefined
      const silence = new Promise<never>((_, reject) => {
        timer = setTimeout(() => reject(new Error(`No answer within ${timeoutMs / 1000} s.`)), timeoutMs)
      })
      try {
        // Several statements give a result each.
        const results = await Promise.race([client.query(text, [...parameters]), silence])
        const { rows = [], rowCount } = [results].flat().at(-1)!
        return { rows, numAffectedRows: BigInt(rowCount ?? 0) }
      } catch (error) {
        const { code = '', severity } = error as pg.DatabaseError
        if (TIMED_OUT.test(code)) throw unavailable(error)
        if (!severity || CONNECTION_FAILED.test(code)) failure = unavailable(error)
        throw failure ?? error
      } finally {
        clearTimeout(timer)
      }
    },
  }
}

/** Returns a function that checks out a connection. `onConnect` prepares each new one. */
export function connectionsFrom(
  pool: pg.Pool,
  onConnect?: (client: pg.PoolClient, query: Query) => Promise<unknown>,
): () => Promise<PooledConnection> {
  /** Clients that were opened since one was last found dead. Whatever dropped that one probably dropped the rest. */
  let trusted = new WeakSet<pg.PoolClient>()
  const used = new WeakSet<pg.PoolClient>()

  async function checkOut(): Promise<Checkout & { isReused: boolean }> {
    const client = await pool
      .connect()
      .catch((error: unknown) => Promise.reject(error instanceof StoreError ? error : unavailable(error)))
    const checkout = checkoutOf(client)
    if (!used.has(client)) {
      used.add(client)
      trusted.add(client)
      await onConnect?.(client, checkout.query)
      return { ...checkout, isReused: false }
    }
    if (trusted.has(client)) return { ...checkout, isReused: true }
    client.release(true)
    return checkOut()
  }

  return async () => {
    let checkout: Awaited<ReturnType<typeof checkOut>> | undefined
    let hasBegun = false

    /** A socket that was dropped while idle fails here, before anything has been sent that is unsafe to repeat. */
    async function begin(statement: string): Promise<QueryResult<unknown>> {
      const isFirstStatement = !checkout
      checkout ??= await checkOut()
      try {
        return await checkout.query(statement)
      } catch (error) {
        if (!isFirstStatement || !checkout.isReused || !checkout.failure()) throw error
        trusted = new WeakSet()
        checkout.release()
        checkout = undefined
        checkout = await checkOut()
        return checkout.query(statement)
      }
    }

    const runAlone: Query = async (text, parameters) => {
      if (text.startsWith(PLAIN_READ)) return begin(`${LIMITS}; ${text}`)
      await begin(`begin; ${LIMITS}`)
      const { query } = checkout!
      try {
        const result = await query(text, parameters)
        await query('commit')
        return result
      } catch (error) {
        await query('rollback').catch(() => {})
        throw error
      }
    }

    return {
      begin({ accessMode = 'read write', isolationLevel }) {
        hasBegun = true
        const level = isolationLevel ?? (accessMode === 'read only' ? 'repeatable read' : 'read committed')
        // Asking for `read write` would override a server that is set to be read-only.
        return begin(
          `begin isolation level ${level}${accessMode === 'read only' ? ' read only' : ''}; ${LIMITS}`,
        )
      },
      async run(text, parameters) {
        hasBegun ||= TRANSACTION_START.test(text)
        if (!hasBegun && DATA_STATEMENT.test(text)) return runAlone(text, parameters)
        // Kysely also rolls back a transaction that could get no connection to begin on.
        if (!checkout && text === 'rollback') return { rows: [] }
        return (checkout ??= await checkOut()).query(text, parameters)
      },
      release: () => checkout?.release(),
    }
  }
}
