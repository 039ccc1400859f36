import { findStore } from '../http/tenants'
import { messageOf } from '../shared/errors'
import { warn } from '../shared/log'
import { notFound } from '../store/errors'
import { isLabel, normalizeDomain } from '../tenant/host'
import { describeRestriction, findRestriction } from '../tenant/sections'
import { getResolvedConfig, type Theming } from '../tenant/theming'
import { checkDomain, countCheck } from './check'
import { addClaim, changePrimary, noClaim, removeClaim } from './claims'
import { createTargets } from './dns/target'
import { DomainError } from './errors'
import { isBackingOff, tellHost } from './host'
import { readClaimable } from './names'
import { readAddresses, readAuthorities, readCname, readDnsServers } from './settings'
import { findWww, listClaims, removedClaim } from './status'
import { createAppRepository } from './storage/app-repository'
import type { DomainStorage } from './storage/app-storage'
import { listEntries, loadEntry } from './storage/entry'
import type { DueDomain, Repository } from './storage/repository'
import { createStoreRepository } from './storage/store-repository'
import type { Actor, DomainClaim, DomainEvent } from './types'

/** How many domains the host is told about at once. A check retries as many that are not its own. */
const HOST_BATCH = 4

export interface DomainsOptions {
  /** The app's own table of domains, where the config's `tenants` is a loader. */
  storage?: DomainStorage
  /** What a CNAME should name. Defaults to `DOMAIN_CNAME`, else the tenant's subdomain. */
  cname?: string
  /** What an apex's A and AAAA records should hold. Defaults to `DOMAIN_ADDRESSES`, else the addresses of `cname`. With `none`, an apex gets an alias. */
  addresses?: string | readonly string[]
  /** Whom the host gets certificates from, as CAA records name them. Defaults to `DOMAIN_CAA`, else `letsencrypt.org`. */
  caa?: string | readonly string[]
  /** Whom to ask. Defaults to `DNS_SERVERS`, else the system's. */
  dnsServers?: string | readonly string[]
  /**
   * Tells the app's host that a domain is live or removed. It may be called again for the same thing. If it throws, the
   * tenant's editors see the message, and later checks try again, less often each time.
   */
  onChange?(event: DomainEvent): unknown
}

/** Methods reject with a `DomainError` or a `StoreError`. They check no sign-in: that is for the caller. */
export interface Domains {
  /** A tenant's domains and claims, as they were last checked. */
  list(id: string, actor?: Actor): Promise<DomainClaim[]>
  get(id: string, domain: string): Promise<DomainClaim>
  /**
   * Takes a domain or a pasted address. Claiming it again gives the same records. Once proved, an operator's claim
   * moves a domain that was set on another tenant, unless `move` is false.
   */
  claim(
    id: string,
    domain: string,
    actor?: Actor & { move?: boolean },
  ): Promise<DomainClaim & { created: boolean }>
  /** Asks DNS, and gives the tenant the domain if its proof is there. */
  check(id: string, domain: string, actor?: Actor): Promise<DomainClaim>
  remove(id: string, domain: string, actor?: Actor): Promise<void>
  /** Checks the domain first and refuses one that does not work, unless an operator asks. `null` stops the redirects. */
  setPrimary(id: string, domain: string | null, actor?: Actor): Promise<void>
  /** Calls `onChange` for what it has yet to hear, of one tenant or of all. Returns the calls that failed. */
  sync(id?: string): Promise<{ domain: string; error: string }[]>
  /** Checks every primary domain, and stops the redirects to those that no longer point here. Returns those. */
  checkPrimaries(): Promise<string[]>
}

function readDomain(id: string, given: string): string {
  const domain = normalizeDomain(given)
  if (domain) return domain
  throw noClaim(id, given)
}

/** Every other host redirects to the primary domain, perhaps including the one with the page that could undo it. */
function requireWorking({ domain, displayName, pointing, certificate, hostError }: DomainClaim): void {
  if (pointing.state === 'here' && certificate?.state !== 'forbidden' && !hostError) return
  const message = `${domain} cannot be the primary domain until it shows the site.`
  throw new DomainError('not-live', message, { domain: displayName })
}

function openRepository(theming: Theming, { storage }: DomainsOptions): Repository {
  const config = getResolvedConfig(theming)
  const store = findStore(config)
  if (store && storage)
    throw new TypeError(
      'createDomains() takes no "storage" where "tenants" is a store, which has its own domains.',
    )
  if (store) return createStoreRepository(store)
  if (typeof config.source !== 'function')
    throw new TypeError(
      'createDomains() has nowhere to keep domains. Set "tenants" in defineTheming() to createStore(), ' +
        'or to a function that reads your database.',
    )
  if (storage) return createAppRepository(theming, storage)
  throw new TypeError(
    'createDomains() needs "storage", for your table of domains, since "tenants" is a function and not a store.',
  )
}

/** Lets tenants claim their own domains and prove them by DNS. */
export function createDomains(theming: Theming, options: DomainsOptions = {}): Domains {
  const rules = getResolvedConfig(theming)
  const repository = openRepository(theming, options)
  const { storage } = repository
  const dnsServers = readDnsServers(options.dnsServers ?? process.env.DNS_SERVERS)
  const targetOf = createTargets({
    cname: readCname(options.cname ?? process.env.DOMAIN_CNAME),
    addresses: readAddresses(options.addresses ?? process.env.DOMAIN_ADDRESSES),
    authorities: readAuthorities(options.caa ?? process.env.DOMAIN_CAA),
    rootDomains: rules.rootDomains,
    dnsServers,
  })
  const host = options.onChange && { onChange: options.onChange, rules }

  async function requireTenant(id: string): Promise<void> {
    if (!isLabel(id)) throw notFound(id)
    await repository.requireTenant(id)
  }

  /** Without `domains` in its plan, a tenant keeps those that it has, and only an operator can change them. */
  async function requireAllowed(id: string, { isOperator }: Actor): Promise<void> {
    await requireTenant(id)
    const restriction = !isOperator && findRestriction((await theming.getTenant(id)) ?? {}, 'domains')
    if (!restriction) return
    const code = restriction.lockedBy ? 'locked' : 'not-in-plan'
    throw new DomainError(code, describeRestriction(restriction), { ...restriction })
  }

  async function list(id: string, only?: string, actor?: Actor): Promise<DomainClaim[]> {
    await requireTenant(id)
    return listClaims(storage, { ...actor, id, only, target: targetOf(id), rules })
  }

  async function get(id: string, given: string): Promise<DomainClaim> {
    const [claim] = await list(id, readDomain(id, given))
    if (!claim) throw noClaim(id, given)
    return claim
  }

  const tell = async (due: DueDomain): Promise<string | undefined> => host && tellHost(repository, host, due)

  const due = async (filter: { id?: string; ifCheap?: boolean }): Promise<DueDomain[]> =>
    host ? (await repository.listDue(filter)).filter((one) => !isBackingOff(one)) : []

  const check = async (id: string, given: string, actor: Actor = {}): Promise<DomainClaim> => {
    await requireAllowed(id, actor)
    const { author } = actor
    const { domain, status } = await get(id, given)
    await countCheck(repository, id)
    const www = await findWww(storage, domain, rules)
    const hasArrived =
      status !== 'removed' &&
      (await checkDomain(repository, { id, domain, author, www, target: targetOf(id), dnsServers }))

    // Some hosts can get a certificate only once the domain points at them, so they hear of it again then.
    const isDue =
      (hasArrived && (await loadEntry(storage, domain)).owner === id) ||
      (await due({ id })).some((one) => one.domain === domain)
    // A deleted tenant makes no more checks, so each check takes on a few of the others that are due.
    const others = (await due({ ifCheap: true })).filter((one) => one.domain !== domain).slice(0, HOST_BATCH)
    await Promise.all([...(isDue ? [{ domain, tenant: id }] : []), ...others].map(tell))
    return (await list(id, domain))[0] ?? removedClaim(domain)
  }

  return {
    get,
    check,
    list: (id, actor) => list(id, undefined, actor),

    async claim(id, given, actor = {}) {
      await requireAllowed(id, actor)
      const domain = readClaimable(given, rules)
      const created = await addClaim(repository, id, domain, !!actor.isOperator && actor.move !== false)
      return { ...(await get(id, domain)), created }
    },

    async remove(id, given, actor = {}) {
      await requireAllowed(id, actor)
      const domain = readDomain(id, given)
      if (await removeClaim(repository, id, domain, actor)) await tell({ domain, tenant: id })
    },

    async setPrimary(id, given, { author, isOperator } = {}) {
      await requireAllowed(id, { isOperator })
      const claim = given === null ? undefined : await get(id, given)
      if (claim?.served && !claim.primary && !isOperator)
        requireWorking(await check(id, claim.domain, { author }))
      await changePrimary(repository, id, claim?.domain, author)
    },

    async checkPrimaries() {
      const dropped: string[] = []
      for (const { domain, owner: id, isPrimary } of await listEntries(storage)) {
        if (!id || !isPrimary) continue
        const www = await findWww(storage, domain, rules)
        await checkDomain(repository, {
          id,
          domain,
          www,
          author: 'domain check',
          target: targetOf(id),
          dnsServers,
        }).catch((error: unknown) => warn(`Cannot check ${domain}. ${messageOf(error)}`))
        if (!(await loadEntry(storage, domain)).isPrimary) dropped.push(domain)
      }
      return dropped
    },

    async sync(id) {
      const waiting = await due({ id })
      const failures: { domain: string; error: string }[] = []
      async function work(): Promise<void> {
        for (let next; (next = waiting.shift());) {
          const error = await tell(next)
          if (error) failures.push({ domain: next.domain, error })
        }
      }
      await Promise.all(Array.from({ length: HOST_BATCH }, work))
      return failures
    },
  }
}
