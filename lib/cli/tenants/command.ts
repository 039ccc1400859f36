import { getOwn } from '../../shared/objects'
import { didYouMean } from '../../shared/text'
import { type Command, UsageError } from '../command'
import type { Action } from './actions'

/** Each action's arguments, where brackets mark an optional one, and its flags besides `--database`. */
const SIGNATURES: Record<Action, { takes: string[]; flags: string[] }> = {
  list: { takes: [], flags: ['search'] },
  get: { takes: ['ID'], flags: ['revision'] },
  put: { takes: ['ID', 'FILE'], flags: ['if-revision'] },
  delete: { takes: ['ID'], flags: ['if-revision'] },
  export: { takes: ['[FILE]'], flags: [] },
  import: { takes: ['FILE'], flags: ['replace'] },
}

export const tenants: Command = {
  usage: `tenants ${Object.keys(SIGNATURES).join('|')} [--database URL]`,
  summary: "Read, change and back up the store's tenants",
  details: `
  list [--search TEXT]            A table on a terminal, and JSON when piped
  get ID [--revision N]           Print a tenant as JSON
  put ID FILE [--if-revision N]   Create or replace a tenant. With 0, only create it
  delete ID [--if-revision N]     Remove a tenant with its history and assets
  export [FILE]                   Write a whole backup, by default to standard output
  import FILE [--replace]         Add a backup's tenants, all or none

FILE may be - for standard input. The database is --database, else DATABASE_URL, else file:data/tincture.db.
DATABASE_URL and ROOT_DOMAIN are also read from .env.local and .env in this folder.`,
  flags: {
    database: { type: 'string' },
    search: { type: 'string' },
    revision: { type: 'string' },
    'if-revision': { type: 'string' },
    replace: { type: 'boolean' },
  },
  async run(invocation) {
    const [name, ...args] = invocation.args
    if (!name) throw new UsageError('Missing an action.')
    const signature = getOwn(SIGNATURES, name)
    if (!signature)
      throw new UsageError(`Unknown action "${name}".${didYouMean(name, Object.keys(SIGNATURES))}`)
    const { takes, flags } = signature
    if (args.length > takes.length || args.length < takes.filter((one) => !one.startsWith('[')).length)
      throw new UsageError(`"${name}" takes ${takes.join(' ') || 'no arguments'}.`)
    const stray = Object.values(SIGNATURES)
      .flatMap((other) => other.flags)
      .find((flag) => invocation.text(flag) !== undefined && !flags.includes(flag))
    if (stray) throw new UsageError(`"${name}" does not take --${stray}.`)

    // Loaded only now, so that the other commands start without the store.
    const { runAction } = await import('./actions')
    await runAction(name as Action, { ...invocation, args })
  },
}
