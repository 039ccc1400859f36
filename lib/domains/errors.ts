import { NamedError } from '../shared/errors'

export type DomainErrorCode =
  | 'not-a-domain'
  | 'ip-address'
  | 'public-suffix'
  /** The name is a root domain or a preview host, or is under one. */
  | 'own-domain'
  | 'too-many-claims'
  | 'too-many-domains'
  | 'too-many-checks'
  | 'no-claim'
  | 'not-served'
  /** The domain is served, but does not point here or the host has not set it up. */
  | 'not-live'
  | 'set-by-operator'
  | 'not-in-plan'
  /** One of the tenant's ancestors has locked `domains`. */
  | 'locked'

export class DomainError extends NamedError {
  static override readonly id = 'DomainError'

  constructor(
    readonly code: DomainErrorCode,
    message: string,
    /** The values that the message names, for wording it in another language. */
    readonly data: Record<string, string | number> = {},
  ) {
    super(message)
  }
}
