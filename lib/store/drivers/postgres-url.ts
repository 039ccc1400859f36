// `pg` reads a URL by rules of its own. These are the standard parameters that it would ignore or misread.
import { StoreError } from '../errors'

/** Long enough for a database that has scaled to zero to wake. */
const DEFAULT_CONNECT_SECONDS = 10

export interface PostgresOptions {
  connectionString: string
  connectionTimeoutMillis: number
  enableChannelBinding: boolean
  requiresChannelBinding: boolean
}

export function readPostgresUrl(url: string): PostgresOptions {
  const [address, query = ''] = url.split(/\?(.*)/s)
  const options = new URLSearchParams(query)
  const binding = options.get('channel_binding')
  if (binding && !['require', 'prefer', 'disable'].includes(binding))
    throw new StoreError(
      'incompatible',
      'DATABASE_URL has a channel_binding that is not require, prefer or disable.',
    )

  // It stands for the usual authorities, which are what Node trusts when it is given no file.
  const usesSystemRoots = options.get('sslrootcert') === 'system'
  if (usesSystemRoots) {
    if ((options.get('sslmode') ?? 'verify-full') !== 'verify-full')
      throw new StoreError(
        'incompatible',
        'DATABASE_URL has sslrootcert=system, which needs sslmode=verify-full.',
      )
    options.delete('sslrootcert')
    options.set('sslmode', 'verify-full')
  }
  const seconds = /^\d{1,6}$/.exec(options.get('connect_timeout') ?? '')?.[0] ?? DEFAULT_CONNECT_SECONDS
  return {
    connectionString: usesSystemRoots ? `${address}?${options}` : url,
    connectionTimeoutMillis: Number(seconds) * 1000,
    enableChannelBinding: binding === 'require' || binding === 'prefer',
    requiresChannelBinding: binding === 'require',
  }
}
