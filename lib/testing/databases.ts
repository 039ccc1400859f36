import { join } from 'node:path'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { findProgram } from '../../scripts/setup/programs.mjs'
import { defaultRules, openStore } from '../store/store'
import { folderWith } from './folder'
import { openPool, startPostgres } from './postgres'
import { programOrSkip } from './programs'

/** Both databases for one test file, as rows for `describe.each`. `newUrl` gives an empty database. */
export function bothDatabases() {
  let postgres
  beforeAll(async () => {
    if (findProgram('postgres')) postgres = await startPostgres()
  }, 60_000)
  afterAll(() => postgres?.remove())
  return [
    { kind: 'sqlite', newUrl: async () => `file:${join(folderWith(), 'data', 'test.db')}` },
    { kind: 'postgres', newUrl: () => (postgres ? postgres.createDatabase() : programOrSkip('postgres')) },
  ]
}

/** A store as one instance has it, under the root domain example.test, closed after the test. */
export function instanceOf(url, seed) {
  const store = openStore(url, seed, defaultRules('example.test'))
  onTestFinished(() => store.close())
  return store
}

/** An app's own pool, closed after the test. */
export function poolAt(url) {
  const pool = openPool(url)
  onTestFinished(pool.close)
  return pool
}

/** The tables themselves, for what the store would never write. */
export async function tablesOf(store) {
  return (await store.database('test', [])).db
}
