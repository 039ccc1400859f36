import { parseJson } from '../../formats/json'
import { decode } from '../../formats/source'
import type { Issue } from '../../shared/errors'
import { quote } from '../../shared/text'
import { requireExisting } from '../../store/drivers/url'
import { notFound } from '../../store/errors'
import { withSnapshot } from '../../store/open'
import { openStore, type Store } from '../../store/store'
import { findCurrent, findRevision } from '../../store/tenants/read'
import { readWritten } from '../../store/tenants/revision'
import { scanTenants, type TenantSummary } from '../../store/tenants/scan'
import { checkStoredId } from '../../store/tenants/write'
import { type Invocation, printJson, table, UsageError } from '../command'
import { readInput, withLines } from '../input'
import { exportTenants, importTenants } from './backup'
import { readTarget, type DatabaseTarget } from './target'

function revisionFlag({ text }: Invocation, flag: string): number | undefined {
  const given = text(flag)
  if (given === undefined) return
  if (/^\d{1,9}$/.test(given)) return Number(given)
  throw new UsageError(`--${flag} takes a whole number, not ${quote(given)}.`)
}

function withStore<Result>(
  { url, rules }: DatabaseTarget,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = openStore(url, undefined, rules)
  return work(store).finally(() => store.close())
}

async function list({ stdout, stderr, text }: Invocation, { url }: DatabaseTarget): Promise<void> {
  const found: TenantSummary[] = []
  await withSnapshot(url, async (db) => {
    for await (const tenant of scanTenants(db, text('search'))) found.push(tenant)
  })
  if (!stdout.isTTY) return printJson(stdout, found)
  if (!found.length)
    return void stderr.write(text('search') ? 'No tenant matches.\n' : 'There are no tenants.\n')
  const rows = found.map(({ id, name, revision, domains }) => [
    id,
    name,
    String(revision),
    domains.join(', '),
  ])
  stdout.write(table([['ID', 'NAME', 'REVISION', 'DOMAINS'], ...rows]))
}

async function get(invocation: Invocation, target: DatabaseTarget): Promise<void> {
  const id = invocation.args[0]!
  const revision = revisionFlag(invocation, 'revision')
  await withSnapshot(target.url, async (db) => {
    const current = await findCurrent(db, { id })
    if (!current) throw notFound(id)
    const row = revision === undefined ? current : await findRevision(db, id, revision)
    if (!row) throw new Error(`Tenant ${quote(id)} has no revision ${revision}.`)
    const { tenant, corrupt } = readWritten(row)
    if (corrupt)
      throw new Error(`Revision ${row.revision} of tenant ${quote(id)} is corrupt. Write the tenant again.`)
    printJson(invocation.stdout, tenant)
  })
}

async function put(invocation: Invocation, target: DatabaseTarget): Promise<void> {
  const [id, path] = invocation.args as [string, string]
  const revision = revisionFlag(invocation, 'if-revision')
  // The id is not in the file, so its faults have no line.
  const issues: Issue[] = []
  checkStoredId(id, target.rules, issues)
  if (issues[0]) throw new Error(issues[0].message)

  const source = decode(await readInput(path, invocation))
  const { root } = parseJson(source)
  const options = { author: target.author, expect: revision === 0 ? ('absent' as const) : revision }
  const written = await withStore(target, (store) => store.put(id, root, options)).catch((error: unknown) => {
    throw withLines(error, source)
  })
  invocation.stdout.write(
    `${written.created ? 'Created' : 'Updated'} ${id}, now at revision ${written.revision}.\n`,
  )
}

async function remove(invocation: Invocation, target: DatabaseTarget): Promise<void> {
  const id = invocation.args[0]!
  const expect = revisionFlag(invocation, 'if-revision')
  requireExisting(target.url)
  await withStore(target, (store) => store.delete(id, { expect }))
  invocation.stdout.write(`Deleted ${id}.\n`)
}

const ACTIONS = { list, get, put, delete: remove, export: exportTenants, import: importTenants }

export type Action = keyof typeof ACTIONS

export function runAction(action: Action, invocation: Invocation): Promise<void> {
  return ACTIONS[action](invocation, readTarget(invocation))
}
