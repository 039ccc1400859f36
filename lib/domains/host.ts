// The app's host is told of the difference between the domains that are served and those that it was last told of.
// So a write needs no knowledge of the hook, whichever process makes it, and a failed call is still due afterwards.
import { messageOf } from '../shared/errors'
import { warn } from '../shared/log'
import { timeIn } from '../store/tenants/domains'
import { type HostRules, withoutWww } from '../tenant/host'
import { wwwOf } from './names'
import { loadEntry } from './storage/entry'
import { changeEntry, type DueDomain, type Repository } from './storage/repository'
import type { DomainEvent } from './types'

const TIMEOUT_SECONDS = 10
/** After this long, an instance that began to tell the host is taken to have died. */
const LEASE_SECONDS = 60

export interface Host {
  onChange(event: DomainEvent): unknown
  rules: HostRules
}

const findOwner = async ({ storage }: Repository, domain: string): Promise<string | undefined> =>
  (await loadEntry(storage, domain)).owner

/**
 * A host allows only so many calls: Vercel takes 50 new domains an hour. So after one retry, a call that keeps failing
 * waits a minute, and then twice as long each time, up to six hours.
 */
export function isBackingOff({ failures = 0, triedAt = '' }: DueDomain): boolean {
  return failures > 1 && triedAt > timeIn(-60 * Math.min(2 ** (failures - 2), 360))
}

/** Keeps two instances from telling the host opposite things about one domain at once. */
function takeLease(repository: Repository, due: DueDomain): Promise<boolean> {
  return changeEntry(repository, due, (entry) => {
    const { host } = entry
    if (host?.state === 'telling' && host.triedAt >= timeIn(-LEASE_SECONDS)) return false
    entry.host = {
      tenant: due.tenant,
      state: 'telling',
      error: host?.error,
      triedAt: timeIn(0),
      failures: host?.failures,
    }
    return true
  })
}

/** The tenant that a name is served as: the one that lists it, or for an apex's `www`, the apex's. */
async function findServing(
  repository: Repository,
  name: string,
  rules: HostRules,
): Promise<string | undefined> {
  const bare = withoutWww(name)
  return (
    (await findOwner(repository, name)) ??
    (bare && wwwOf(bare, rules) ? findOwner(repository, bare) : undefined)
  )
}

/** Returns why the hook failed, if it did. */
async function callHook({ onChange }: Host, event: Omit<DomainEvent, 'signal'>): Promise<string | undefined> {
  const controller = new AbortController()
  let timer: NodeJS.Timeout | undefined
  const timeout = new Promise((_, reject) => {
    timer = setTimeout(() => {
      reject(new Error(`No answer within ${TIMEOUT_SECONDS} s.`))
      controller.abort()
    }, TIMEOUT_SECONDS * 1000)
  })
  try {
    await Promise.race([timeout, onChange({ ...event, signal: controller.signal })])
  } catch (error) {
    const message =
      messageOf(error)
        .replace(/\p{Cc}+/gu, ' ')
        .slice(0, 300)
        .toWellFormed() || 'It failed.'
    warn(`The host was not told that ${event.domain} is ${event.type}: ${message}`)
    return message
  } finally {
    clearTimeout(timer)
  }
}

/** Tells the host how things now stand with a domain and its `www`. Returns why that failed, if it did. */
export async function tellHost(
  repository: Repository,
  host: Host,
  due: DueDomain,
): Promise<string | undefined> {
  const { domain } = due
  const owner = await findOwner(repository, domain)
  const tenant = owner ?? due.tenant
  // The instance that has the lease looks again when it is done.
  if (!(await takeLease(repository, { domain, tenant }))) return

  let error: string | undefined
  for (const name of [domain, wwwOf(domain, host.rules)]) {
    if (!name) continue
    const serving = name === domain && owner ? owner : await findServing(repository, name, host.rules)
    const failure = await callHook(host, {
      type: serving ? 'live' : 'removed',
      domain: name,
      tenant: serving ?? tenant,
    })
    error ??= failure
  }
  const ownerNow = await changeEntry(repository, { domain, tenant }, (entry) => {
    const state = error ? 'failed' : 'told'
    const failures = error ? (entry.host?.failures ?? 0) + 1 : undefined
    entry.host = owner || error ? entry.host && { ...entry.host, state, error, failures } : undefined
    return entry.owner
  })
  return ownerNow === owner ? error : tellHost(repository, host, { domain, tenant })
}
