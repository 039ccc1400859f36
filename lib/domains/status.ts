import { domainToUnicode } from 'node:url'
import type { HostRules } from '../tenant/host'
import { DEFAULT_AUTHORITY } from './dns/caa'
import { proofValue } from './dns/findings'
import type { Target } from './dns/target'
import { isApex, proofName, registeredDomain, wwwOf } from './names'
import type { DomainStorage } from './storage/app-storage'
import { type Claim, type Entry, findClaim, listEntries, loadEntry } from './storage/entry'
import type { Actor, CheckResult, DnsRecord, DomainClaim } from './types'

export function readLastCheck(claim?: Claim): CheckResult {
  return claim?.lastCheck ?? { pointing: { state: 'unknown', found: [] } }
}

/** An apex's `www`, unless that is a domain in its own right, of this tenant or another. */
export async function findWww(
  storage: DomainStorage,
  domain: string,
  rules: HostRules,
): Promise<string | undefined> {
  const www = wwwOf(domain, rules)
  return www && !(await loadEntry(storage, www)).owner ? www : undefined
}

async function listRecords(
  domain: string,
  target: Target,
  token?: string,
  www?: string,
  needsCaa?: boolean,
): Promise<DnsRecord[]> {
  const zone = registeredDomain(domain) ?? domain
  const record = (type: DnsRecord['type'], name: string, value: string): DnsRecord => ({
    type,
    name,
    host: name.slice(0, -zone.length - 1) || '@',
    value,
  })
  const proof = token ? [record('TXT', proofName(domain), proofValue(token))] : []
  // A name with a CNAME can have no other record, so this goes on the zone.
  const caa = needsCaa ? [record('CAA', zone, `0 issue "${target.authorities[0] ?? DEFAULT_AUTHORITY}"`)] : []
  if (!isApex(domain)) return [...proof, record('CNAME', domain, target.cname), ...caa]
  const addresses = ((await target.addresses()) ?? []).map((one) =>
    record(one.includes(':') ? 'AAAA' : 'A', domain, one),
  )
  return [
    ...proof,
    ...(addresses.length ? addresses : [record('ALIAS', domain, target.cname)]),
    ...(www ? [record('CNAME', www, target.cname)] : []),
    ...caa,
  ]
}

export function removedClaim(domain: string, hostError?: string): DomainClaim {
  const names = { domain, displayName: domainToUnicode(domain) || domain }
  return {
    ...names,
    status: 'removed',
    served: false,
    primary: false,
    records: [],
    ...readLastCheck(),
    hostError,
  }
}

/** A tenant's domains and claims by name, or `only` one of them. It asks DNS nothing about them. */
export async function listClaims(
  storage: DomainStorage,
  {
    id,
    only,
    target,
    rules,
    isOperator,
  }: Actor & { id: string; only?: string; target: Target; rules: HostRules },
): Promise<DomainClaim[]> {
  async function describe(entry: Entry): Promise<DomainClaim | undefined> {
    const { domain, host } = entry
    const [claim, served] = [findClaim(entry, id), entry.owner === id]
    const removed = removedClaim(domain, host?.tenant === id ? host.error : undefined)
    if (!served && !claim?.token) return removed.hostError ? removed : undefined
    const www = await findWww(storage, domain, rules)
    const lastCheck = readLastCheck(claim)
    return {
      ...removed,
      ...lastCheck,
      www: www ? lastCheck.www : undefined,
      wasPrimary: entry.isPrimary ? undefined : lastCheck.wasPrimary,
      status: !claim?.token ? 'direct' : served && claim.verifiedAt ? 'verified' : 'pending',
      served,
      primary: served && entry.isPrimary,
      records: await listRecords(
        domain,
        target,
        claim?.token,
        www,
        lastCheck.certificate?.state === 'forbidden',
      ),
      ...(isOperator && !served && entry.owner && { servedFor: entry.owner }),
      ...(claim && !served && { expiresAt: claim.expiresAt, detached: !!claim.verifiedAt }),
    }
  }

  const entries = only ? [await loadEntry(storage, only)] : await listEntries(storage, id)
  const claims: DomainClaim[] = []
  for (const entry of entries.sort((a, b) => (a.domain < b.domain ? -1 : 1))) {
    const claim = await describe(entry)
    if (claim) claims.push(claim)
  }
  return claims
}
