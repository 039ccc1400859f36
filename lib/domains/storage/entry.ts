import { randomUUID } from 'node:crypto'
import { isRecord } from '../../shared/objects'
import { StoreError } from '../../store/errors'
import { timeIn } from '../../store/tenants/domains'
import type { CheckResult } from '../types'
import type { DomainRow, DomainStorage } from './app-storage'

/** With no `token` it is no claim, and only holds the last check of a domain that an operator set. */
export interface Claim {
  tenant: string
  token?: string
  byOperator?: boolean
  /** Counts only while the tenant does not have the domain. */
  expiresAt: string
  verifiedAt?: string
  lastCheck?: CheckResult
}

/** What the app's host was last told. It outlives the tenant, since the host must hear of that too. */
export interface HostNote {
  tenant: string
  state: 'telling' | 'told' | 'failed'
  error?: string
  triedAt: string
  /** How many calls in a row have failed. */
  failures?: number
}

/** A `DomainRow`, parsed. Its `claims` and `host` are stored in apps' tables, so their fields may only be added to. */
export interface Entry {
  domain: string
  owner?: string
  isPrimary: boolean
  claims: Claim[]
  host?: HostNote
}

type State = Partial<Pick<Entry, 'owner' | 'claims' | 'host'>>

function readState({ domain, state }: DomainRow): State {
  try {
    // A JSON column gives back what the text stood for.
    const parsed: unknown = typeof state === 'string' ? JSON.parse(state || '{}') : (state ?? {})
    if (isRecord(parsed) && Array.isArray(parsed.claims ?? [])) return parsed
  } catch {
    // Refused below.
  }
  throw new StoreError(
    'corrupt',
    `The "state" of ${domain} is not what was saved. Its column may be too short.`,
  )
}

export function readEntry(domain: string, row?: DomainRow | null): Entry {
  if (!row) return { domain, isPrimary: false, claims: [] }
  const { claims = [], host, owner: lastOwner } = readState(row)
  const owner = row.tenant ?? undefined
  const now = timeIn(0)
  const entry = {
    domain,
    owner,
    isPrimary: !!owner && !!row.isPrimary,
    claims: claims.filter(({ tenant, expiresAt }) => tenant === owner || expiresAt > now),
    host,
  }
  // The app has given the domain to a tenant itself.
  if (owner && owner !== lastOwner) forgetOperators(entry)
  return entry
}

/** An operator's claim may take a domain that was set directly, but must not undo a later decision. */
export function forgetOperators({ claims }: Entry): void {
  for (const claim of claims) delete claim.byOperator
}

/** Nothing, when nothing is left to remember. */
export function toRow({ domain, owner, isPrimary, claims, host }: Entry): DomainRow | undefined {
  if (!owner && !claims.length && !host) return
  const named = new Set([...claims, ...(host ? [host] : [])].map(({ tenant }) => tenant))
  return {
    domain,
    tenant: owner ?? null,
    isPrimary,
    claimants: [...named].filter((tenant) => tenant !== owner).sort(),
    state: JSON.stringify({ owner, claims, host } satisfies State),
    // A counter would start again after a delete, and a slow writer could then match a row that it never read.
    version: randomUUID(),
  }
}

export const findClaim = ({ claims }: Entry, id: string): Claim | undefined =>
  claims.find(({ tenant }) => tenant === id)

export async function loadEntry(storage: DomainStorage, domain: string): Promise<Entry> {
  return readEntry(domain, await storage.load(domain))
}

export async function listEntries(storage: DomainStorage, id?: string): Promise<Entry[]> {
  return (await storage.list(id)).map((row) => readEntry(row.domain, row))
}
