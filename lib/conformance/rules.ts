import { inspect, isDeepStrictEqual } from 'node:util'
import type { TenantLoader } from '../tenant/source'
import type { Schema } from '../tokens/schema'

export interface Subject<Storage> {
  storage: Storage
  /** Two tenants that exist. */
  tenants: readonly [string, string]
  /** The config's `tenants`, which must show what the storage holds. Our store has none. */
  loader?: TenantLoader<Schema>
}

/** What must hold, each with a function that throws if it does not. No rule relies on another having run. */
export type Rules<Storage> = Record<string, (subject: Subject<Storage>) => Promise<void>>

/** Enough writes at once to show a storage that reads and then writes. */
export const RIVALS = [0, 1, 2, 3, 4, 5]

const RACE_ROUNDS = 10

/** Runs a race several times, since on a busy machine its writes may happen to take turns. */
export function repeated<Storage>(check: Rules<Storage>[string]): Rules<Storage>[string] {
  return async (subject) => {
    for (let round = 0; round < RACE_ROUNDS; round++) await check(subject)
  }
}

const show = (value: unknown): string =>
  inspect(value, { depth: 4, breakLength: Infinity, compact: true, maxStringLength: 80, maxArrayLength: 8 })

export function expectSame(what: string, actual: unknown, expected: unknown): void {
  if (!isDeepStrictEqual(actual, expected))
    throw new Error(`${what} was ${show(actual)}, and should be ${show(expected)}.`)
}

/** Waits for all of them even if one fails, so that none is still writing during the next rule. */
export async function expectOneWinner(writes: (boolean | PromiseLike<boolean>)[]): Promise<number> {
  await Promise.allSettled(writes)
  const results = await Promise.all(writes)
  expectSame('The number that returned true', results.filter((result) => result === true).length, 1)
  return results.indexOf(true)
}
