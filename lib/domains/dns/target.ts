import { createLru } from '../../shared/lru'
import { isWithin } from '../../tenant/host'
import { type Dns, withDns } from './resolver'

const REMEMBER_MS = 60_000

/** Where a tenant's domains should point. */
export interface Target {
  cname: string
  /** Those that the host gets certificates from, if the app has named them. */
  authorities: string[]
  /** Whether a CNAME to this name reaches the app. */
  isOurs(name: string): boolean
  /** What an apex's records should hold. With none, or nothing because DNS did not say, it takes an alias. */
  addresses(): Promise<string[] | undefined>
  /** Every address that reaches the app, which includes what a flattened CNAME gives. */
  reachedAt(dns: Dns): Promise<string[] | undefined>
}

export interface TargetSettings {
  cname?: string
  addresses: string[] | 'none'
  authorities: string[]
  dnsServers: string[]
  rootDomains: string[]
}

/** With no settings, the target is the tenant's own subdomain and whatever addresses that has. */
export function createTargets(settings: TargetSettings): (tenant: string) => Target {
  const { rootDomains, dnsServers } = settings
  const given = settings.addresses === 'none' ? [] : settings.addresses
  const remembered = createLru<{ at: number; addresses?: string[] }>(1000)

  async function addressesOf(name: string, dns?: Dns): Promise<string[] | undefined> {
    if (isWithin(name, 'localhost')) return ['127.0.0.1', '::1']
    const last = remembered.get(name)
    if (!dns && last && performance.now() - last.at < REMEMBER_MS) return last.addresses
    const addresses = await (dns ? dns.addresses(name) : withDns(dnsServers, (own) => own.addresses(name)))
    remembered.set(name, { at: performance.now(), addresses: addresses ?? last?.addresses })
    return addresses
  }

  return (tenant) => {
    const cname = settings.cname ?? `${tenant}.${rootDomains[0] ?? 'localhost'}`
    // A domain that has moved may still name its last tenant's subdomain, which works as well.
    const isSubdomain = (name: string): boolean => rootDomains.includes(name.replace(/^[^.]+\./, ''))
    return {
      cname,
      isOurs: (name) => name === cname || (!settings.cname && isSubdomain(name)),
      authorities: settings.authorities,
      addresses: async () => (settings.addresses === 'none' || given.length ? given : addressesOf(cname)),
      async reachedAt(dns) {
        const found = await addressesOf(cname, dns)
        return found || given.length ? [...given, ...(found ?? [])] : undefined
      },
    }
  }
}
