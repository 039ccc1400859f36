import { randomBytes } from 'node:crypto'
import { quote } from '../shared/text'
import { claimExpiry } from '../store/tenants/domains'
import { MAX_DOMAINS } from '../tenant/tenant'
import { DomainError } from './errors'
import { type Claim, type Entry, findClaim, listEntries, readEntry } from './storage/entry'
import { changeEntry, type Repository } from './storage/repository'
import type { Actor } from './types'

const MAX_PENDING = 20

export function noClaim(id: string, domain: string): DomainError {
  return new DomainError(
    'no-claim',
    `Tenant ${quote(id)} has no claim to ${quote(domain)}. It may have expired.`,
  )
}

export function findOrAddClaim(entry: Entry, id: string): Claim {
  if (!findClaim(entry, id)) entry.claims.push({ tenant: id, expiresAt: claimExpiry() })
  return findClaim(entry, id)!
}

export function dropClaim(entry: Entry, id: string): void {
  entry.claims = entry.claims.filter(({ tenant }) => tenant !== id)
}

export function requireRoomForDomain(entries: Entry[], id: string): void {
  if (entries.filter(({ owner }) => owner === id).length < MAX_DOMAINS) return
  const message = `A tenant may have at most ${MAX_DOMAINS} domains. Remove one first.`
  throw new DomainError('too-many-domains', message, { limit: MAX_DOMAINS })
}

function requireRoomForClaim(entries: Entry[], id: string): void {
  requireRoomForDomain(entries, id)
  if (entries.filter((entry) => entry.owner !== id && findClaim(entry, id)?.token).length < MAX_PENDING)
    return
  const message = `A tenant may have at most ${MAX_PENDING} claims that await their proof. Remove one first.`
  throw new DomainError('too-many-claims', message, { limit: MAX_PENDING })
}

/** An entry is read without its expired claims, so saving it as it is deletes them. */
async function deleteExpired(repository: Repository, id: string): Promise<void> {
  for (const row of await repository.storage.list(id)) {
    const entry = readEntry(row.domain, row)
    const isLive = entry.owner === id || entry.host?.tenant === id || findClaim(entry, id)
    if (!isLive) await changeEntry(repository, { domain: row.domain, tenant: id }, () => {})
  }
}

/** Claiming again keeps the token, which may already be in DNS. Returns whether the claim is new. */
export async function addClaim(
  repository: Repository,
  id: string,
  domain: string,
  mayMove: boolean,
): Promise<boolean> {
  await deleteExpired(repository, id)
  return changeEntry(repository, { domain, tenant: id }, async (entry, storage) => {
    const claim = findOrAddClaim(entry, id)
    const isNew = !claim.token
    if (isNew && entry.owner !== id) requireRoomForClaim(await listEntries(storage, id), id)
    claim.token ??= randomBytes(16).toString('hex')
    claim.expiresAt = claimExpiry()
    if (mayMove) claim.byOperator = true
    return isNew
  })
}

/** Of a domain that an operator set, anyone else can withdraw only their claim. Returns whether the domain went. */
export function removeClaim(
  repository: Repository,
  id: string,
  domain: string,
  { author, isOperator }: Actor,
): Promise<boolean> {
  return changeEntry(repository, { domain, tenant: id, author }, (entry) => {
    const claim = findClaim(entry, id)
    const isServed = entry.owner === id
    const removesDomain = isServed && !!(isOperator || claim?.verifiedAt)
    if (!removesDomain && !claim?.token) {
      if (!isServed) throw noClaim(id, domain)
      throw new DomainError(
        'set-by-operator',
        `An operator set ${domain}, so only an operator may remove it.`,
        { domain },
      )
    }
    if (removesDomain) Object.assign(entry, { owner: undefined, isPrimary: false })
    dropClaim(entry, id)
    return removesDomain
  })
}

/** The others are cleared last, so that two changes at once cannot leave a tenant with two primary domains. */
export async function changePrimary(
  repository: Repository,
  id: string,
  primary: string | undefined,
  author?: string,
): Promise<void> {
  if (primary) {
    await changeEntry(repository, { domain: primary, tenant: id, author }, (entry) => {
      const message = `${primary} cannot be the primary domain until it is proved.`
      if (entry.owner !== id) throw new DomainError('not-served', message, { domain: primary })
      entry.isPrimary = true
    })
  }
  for (const { domain, owner, isPrimary } of await listEntries(repository.storage, id)) {
    if (owner !== id || !isPrimary || domain === primary) continue
    await changeEntry(repository, { domain, tenant: id, author }, (entry) => {
      if (entry.owner === id) entry.isPrimary = false
    })
  }
}
