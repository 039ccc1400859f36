import { getOwn } from '../../shared/objects'
import { didYouMean } from '../../shared/text'
import { type Command, onlyArgument, UsageError } from '../command'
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

const WHICH_DATABASE = `The database is --database, else DATABASE_URL, else file:data/tincture.db.
DATABASE_URL and ROOT_DOMAIN are also read from this folder's .env files, as a production server reads them.`

// The store is loaded only when one of these runs, so that the other commands start without it.

export const tenants: Command = {
  usage: `tenants ${Object.keys(SIGNATURES).join('|')} [--database URL]`,
  summary: "Read and change the store's tenants",
  details: `
  list [--search TEXT]            A table on a terminal, and JSON when piped
  get ID [--revision N]           Print a tenant as JSON
  put ID FILE [--if-revision N]   Create or replace a tenant. With 0, only create it
  delete ID [--if-revision N]     Remove a tenant with its history and assets
  export [FILE]                   Write the tenants with their history and assets, by default to standard output
  import FILE [--replace]         Add the tenants of an export or a backup, all or none

FILE may be - for standard input. ${WHICH_DATABASE}`,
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

    const { runAction } = await import('./actions')
    await runAction(name as Action, { ...invocation, args })
  },
}

export const backup: Command = {
  usage: 'backup [FILE] [--database URL]',
  summary: "Back up the whole database: tenants, history, assets, accounts and the app's own tables",
  details: `
Without FILE, it writes to standard output. ${WHICH_DATABASE}`,
  flags: { database: { type: 'string' } },
  async run(invocation) {
    if (invocation.args.length) onlyArgument(invocation.args, 'FILE')
    const [{ backUp }, { readTarget }] = await Promise.all([import('./backup'), import('./target')])
    return backUp(invocation, readTarget(invocation))
  },
}

export const restore: Command = {
  usage: 'restore FILE [--replace] [--database URL]',
  summary: 'Make a database of either kind hold what a backup holds, all or nothing',
  details: `
  --replace   Discard what the database holds. Without it, the database must be empty

FILE may be - for standard input. ${WHICH_DATABASE}`,
  flags: { database: { type: 'string' }, replace: { type: 'boolean' } },
  async run(invocation) {
    onlyArgument(invocation.args, 'FILE')
    const [{ restore }, { readTarget }] = await Promise.all([import('./backup'), import('./target')])
    await restore(invocation, readTarget(invocation))
  },
}
