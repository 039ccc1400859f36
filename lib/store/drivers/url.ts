import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { cleanSetting } from '../../shared/env'
import { warn } from '../../shared/log'
import { StoreError } from '../errors'

const DEFAULT_URL = 'file:data/tincture.db'

export type DatabaseLocation = { kind: 'sqlite'; path: string } | { kind: 'postgres'; url: string }

export function readDatabaseUrl(setting: string | undefined): string {
  return cleanSetting(setting) || DEFAULT_URL
}

/** The URL stays out of the message, since it may hold a password. */
function refuse(problem: string): never {
  throw new StoreError('incompatible', `DATABASE_URL ${problem}`)
}

function absolute(path: string): string {
  return resolve(/* turbopackIgnore: true */ path)
}

function readFileUrl(url: string): string {
  const [address, options] = url.split(/\?(.*)/s) as [string, string?]
  const typed = address.replace(/^file:(\/\/)?/i, '')
  const isFullUrl = /^file:\/\/\//i.test(address)

  // Release 0.1 took "~" and "?" as part of the name, and its data must not be left behind.
  const literal = absolute(url.replace(/^file:(\/\/)?/i, ''))
  if (
    !isFullUrl &&
    (options !== undefined || typed.startsWith('~')) &&
    existsSync(/* turbopackIgnore: true */ literal)
  ) {
    warn(`DATABASE_URL names ${literal}, which is probably not where you meant it. Stop the app and move it.`)
    return literal
  }

  if (/(^|&)mode=(ro|memory)(&|$)/.test(options ?? ''))
    refuse('must name a SQLite file that can be written to.')
  if (options) warn('DATABASE_URL has options after "?", which SQLite ignores here.')
  if (isFullUrl) return fileURLToPath(address)
  if (/^~[/\\]/.test(typed)) return absolute(homedir() + typed.slice(1))
  if (typed.startsWith('~')) refuse('may start with "file:~/", for your home folder, but with no other "~".')
  return absolute(typed)
}

export function locateDatabase(url: string): DatabaseLocation {
  if (/^postgres(ql)?:\/\//i.test(url)) return { kind: 'postgres', url }
  if (/^file:(?!:memory:|(\/\/)?(\?|$))/i.test(url)) return { kind: 'sqlite', path: readFileUrl(url) }
  refuse(`must look like "${DEFAULT_URL}" or "postgres://…".`)
}

export function sqlitePath(url: string): string | undefined {
  const location = locateDatabase(url)
  return location.kind === 'sqlite' ? location.path : undefined
}

/** Names a database for people: the file, or the server and database with no user, password or options. */
export function describeDatabase(url: string): string {
  return sqlitePath(url) ?? url.replace(/\?.*/s, '').replace(/\/\/.*@/s, '//')
}

/** For commands that would make a mistyped path look like an empty database. */
export function requireExisting(url: string): void {
  const path = sqlitePath(url)
  if (path && !existsSync(/* turbopackIgnore: true */ path))
    throw new StoreError('not-found', `There is no database at ${path}.`)
}
