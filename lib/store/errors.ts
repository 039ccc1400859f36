import { messageOf, NamedError } from '../shared/errors'
import { quote } from '../shared/text'

export type StoreErrorCode =
  | 'not-found'
  /** The tenant is not at the revision that the write expected. */
  | 'stale'
  | 'domain-taken'
  /** The tenant to delete is the parent of others. */
  | 'has-children'
  | 'too-large'
  /** The database did not answer. Trying again later may work. */
  | 'unavailable'
  /** This release cannot use the database, its URL or its driver. */
  | 'incompatible'
  | 'corrupt'

export class StoreError extends NamedError {
  static override readonly id = 'StoreError'

  constructor(
    readonly code: StoreErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

export function notFound(id: string): StoreError {
  return new StoreError('not-found', `There is no tenant ${quote(id)}.`)
}

export function domainTaken(domain: string, owner: string): StoreError {
  return new StoreError('domain-taken', `${domain} already belongs to ${quote(owner)}.`)
}

export function unavailable(cause: unknown): StoreError {
  // Node reports a host with several addresses as one error without a message.
  const reason = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause)
  return new StoreError('unavailable', `The database is unavailable: ${reason}`, { cause })
}

export function missingDriver(name: string, cause: unknown): StoreError {
  const message = `This database needs the "${name}" package, which did not load. Run: npm install ${name}`
  return new StoreError('incompatible', message, { cause })
}
