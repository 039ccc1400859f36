import type { DomainStorage } from '../domains/storage/app-storage'
import type { EditorStorage } from '../editor/server/storage/app-storage'
import { messageOf } from '../shared/errors'
import { quote } from '../shared/text'
import { getResolvedConfig, type Theming } from '../tenant/theming'
import { DOMAIN_RULES } from './domains'
import { EDITOR_RULES } from './editor'
import { PREVIEW_RULES } from './previews'
import type { Rules, Subject } from './rules'

interface CheckOptions {
  /** The ids of two tenants that exist. Their brands are overwritten. */
  tenants: readonly [string, string]
  /** What `createEditorHandler` is given as `storage`. */
  editor?: EditorStorage
  /** What `createDomains` is given as `storage`. */
  domains?: DomainStorage
}

/** One line for each rule that does not hold. */
export async function findFaults<Storage>(
  rules: Rules<Storage>,
  subject: Subject<Storage>,
): Promise<string[]> {
  const faults: string[] = []
  for (const [rule, check] of Object.entries(rules))
    await check(subject).catch((error: unknown) => faults.push(`${rule}. ${describe(error)}`))
  return faults
}

/** An ORM's own message is often the whole query, with the database's reason as its cause. */
function describe(error: unknown): string {
  const reason = error instanceof Error && error.cause ? error.cause : error
  return messageOf(reason).replace(/\s+/g, ' ').trim().slice(0, 500)
}

/**
 * Tests an app's own storage for the editor, for domains and for the config's `previews`, and that its loader shows
 * what they hold. Rejects with every rule that is broken. It writes, so give it a test database.
 */
export async function checkStorage(theming: Theming, options: CheckOptions): Promise<void> {
  const { source: loader, previews } = getResolvedConfig(theming)
  if (typeof loader !== 'function')
    throw new TypeError(
      'checkStorage() is for a config whose "tenants" is a function that reads your database.',
    )
  const { tenants, editor, domains } = options ?? {}
  if (!Array.isArray(tenants) || tenants.length !== 2 || tenants[0] === tenants[1])
    throw new TypeError('checkStorage() needs "tenants": the ids of two tenants that it may write to.')
  if (!editor && !domains && !previews)
    throw new TypeError(
      'checkStorage() has nothing to check. Give it "editor" or "domains", or the config "previews".',
    )
  for (const id of tenants)
    if (!(await loader({ id }))) throw new Error(`The loader finds no tenant ${quote(id)}. Add it first.`)

  async function check<Storage>(name: string, rules: Rules<Storage>, storage?: Storage): Promise<string[]> {
    const faults = storage
      ? await findFaults(rules, { storage, tenants, loader: loader as Subject<Storage>['loader'] })
      : []
    return faults.map((fault) => `  ${name}: ${fault}`)
  }
  const faults = [
    ...(await check('editor', EDITOR_RULES, editor)),
    ...(await check('domains', DOMAIN_RULES, domains)),
    ...(await check('previews', PREVIEW_RULES, previews || undefined)),
  ]
  for (const id of tenants) theming.invalidate(id)
  if (faults.length) throw new Error(`The storage breaks these rules:\n${faults.join('\n')}`)
}
