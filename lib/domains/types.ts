export interface DnsRecord {
  /** `ALIAS` stands in for an apex's addresses when those are not known. */
  type: 'TXT' | 'CNAME' | 'A' | 'AAAA' | 'ALIAS' | 'CAA'
  /** Fully qualified. */
  name: string
  /** The name without the registered domain, as most DNS panels want it. `@` is the apex. */
  host: string
  value: string
}

export interface Finding<State> {
  /** `unknown` until DNS has answered. */
  state: State | 'missing' | 'unknown'
  /** The names and addresses that were found, or for `misplaced`, the name that has the record. */
  found: string[]
}

/** `misplaced` is a right record under a name that ends in the zone twice. */
export type Proof = Finding<'found' | 'wrong' | 'misplaced'>
export type Pointing = Finding<'here' | 'elsewhere' | 'misplaced'>

export interface CheckResult {
  checkedAt?: string
  /** A lookup of the last check got no answer, so its finding is that of an earlier check. */
  dnsFailed?: boolean
  proof?: Proof
  pointing: Pointing
  /** For an apex: where its `www` points, unless a tenant lists that name. */
  www?: Pointing
  /** Whether its CAA records let the host get a certificate. `found` lists the authorities that they name. */
  certificate?: Finding<'allowed' | 'forbidden'>
  /** It was the primary domain until a check found that it no longer points here. */
  wasPrimary?: boolean
  /** The proof was found, but another tenant keeps the domain: its own proof is there too, or an operator set it. */
  heldBy?: 'proof' | 'operator'
}

export interface DomainClaim extends CheckResult {
  /** In lower case and punycode. */
  domain: string
  /** As people write it. */
  displayName: string
  /** `direct` is a domain that an operator set and nobody claimed. `removed` is one that the host has yet to let go. */
  status: 'pending' | 'verified' | 'direct' | 'removed'
  /** Whether requests for the domain get this tenant. */
  served: boolean
  primary: boolean
  records: DnsRecord[]
  /** When a claim whose domain is not served is forgotten. */
  expiresAt?: string
  /** It was verified, and then a write of the whole tenant left it out. A check brings it back. */
  detached?: boolean
  /** For an operator: the other tenant that has the domain. */
  servedFor?: string
  /** Why `onChange` last failed for it. */
  hostError?: string
}

/** Who is acting. */
export interface Actor {
  /** Who to name in the history. */
  author?: string
  /**
   * Only an operator may remove a domain that was set directly, claim it for another tenant, or make a domain primary
   * that does not seem to work.
   */
  isOperator?: boolean
}

export interface DomainEvent {
  type: 'live' | 'removed'
  domain: string
  /** The id of the tenant that has the domain, or that last had it. */
  tenant: string
  /** Aborts when the time for this call is up. */
  signal: AbortSignal
}

/** The answer to `GET /domain-claims`. */
export interface ClaimList {
  claims: DomainClaim[]
  /** Whether the caller may remove domains that were set directly. */
  isOperator: boolean
}
