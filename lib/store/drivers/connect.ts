import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Connection } from './driver'
import { StoreError } from '../errors'
import { connectPostgres } from './postgres'
import { connectSqlite } from './sqlite'

export const DEFAULT_URL = 'file:data/tincture.db'

export function sqlitePath(url: string): string | undefined {
  if (url.startsWith('file:///')) return fileURLToPath(url)
  const path = /^file:(?!:memory:)(?:\/\/)?(.+)/.exec(url)?.[1]
  return path && resolve(/* turbopackIgnore: true */ path)
}

/** For commands that would make a mistyped path look like an empty database. */
export function requireExisting(url: string): void {
  const path = sqlitePath(url)
  if (path && !existsSync(/* turbopackIgnore: true */ path))
    throw new StoreError('not-found', `There is no database at ${path}.`)
}

export async function connect(url: string): Promise<Connection> {
  if (/^postgres(ql)?:\/\//i.test(url)) return connectPostgres(url)
  const path = sqlitePath(url)
  if (path) return connectSqlite(path)
  // The URL stays out of the message, since it may hold a password.
  throw new StoreError('incompatible', `DATABASE_URL must look like "${DEFAULT_URL}" or "postgres://…".`)
}
