export { createDomains, type Domains, type DomainsOptions } from './domains'
export { DomainError } from './errors'
export type { DomainRow, DomainStorage } from './storage/app-storage'
export type { DomainClaim, DomainEvent } from './types'
