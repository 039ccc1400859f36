import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Connection } from './driver'
import { StoreError } from './errors'
import { connectPostgres } from './postgres'
import { connectSqlite } from './sqlite'

export const DEFAULT_URL = 'file:data/tincture.db'

export async function connect(url: string): Promise<Connection> {
  if (/^postgres(ql)?:\/\//i.test(url)) return connectPostgres(url)
  if (url.startsWith('file:///')) return connectSqlite(fileURLToPath(url))
  const path = /^file:(?!:memory:)(?:\/\/)?(.+)/.exec(url)?.[1]
  if (path) return connectSqlite(resolve(/* turbopackIgnore: true */ path))
  // The URL stays out of the message, since it may hold a password.
  throw new StoreError('incompatible', `DATABASE_URL must look like "${DEFAULT_URL}" or "postgres://…".`)
}
