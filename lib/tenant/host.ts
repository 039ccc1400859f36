/** The tenant made from the config's own `name` and `brand`, shown wherever no other is chosen. */
export const DEFAULT_TENANT_ID = 'default'

const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/
const IP_ADDRESS = /^(\d{1,3}(\.\d{1,3}){3}|\[[\da-f:.]+\])$/

export interface HostRules {
  rootDomains: string[]
  ignoredSubdomains: string[]
  /** Domains whose subdomains are preview deployments. */
  previewDomains: string[]
}

export type HostMeaning =
  /** The root, an ignored subdomain, an IP address or a preview: the request may choose a tenant. */
  | { kind: 'platform' }
  | { kind: 'subdomain'; id: string }
  | { kind: 'domain'; domain: string }
  | { kind: 'invalid' }

export function isLabel(text: string): boolean {
  return LABEL.test(text)
}

/** A `Host` header without its case, port and trailing dot. */
export function hostnameOf(host: string): string {
  return host.toLowerCase().replace(/:\d*$/, '').replace(/\.$/, '')
}

function isDomain(name: string): boolean {
  return name.length <= 253 && !IP_ADDRESS.test(name) && name.split('.').every(isLabel)
}

/** A domain as browsers send it (lower case, punycode, no trailing dot), if it is one. */
export function normalizeDomain(input: string): string | undefined {
  const typed = input.trim()
  if (typed.length > 1024 || /[\s/:@?#\\%]/.test(typed) || !URL.canParse(`http://${typed}`)) return
  const domain = hostnameOf(new URL(`http://${typed}`).hostname)
  return isDomain(domain) ? domain : undefined
}

export function isWithin(hostname: string, domain: string): boolean {
  return hostname === domain || hostname.endsWith(`.${domain}`)
}

/** `example.com` for `www.example.com`, and nothing for any other name. */
export function withoutWww(hostname: string): string | undefined {
  return /^www\.(?!www\.)(.+\..+)$/.exec(hostname)?.[1]
}

/** Quotes, a scheme and a wildcard before a domain, and a slash and quotes after it, leave its meaning plain. */
const AROUND_DOMAIN = /^[\s"']*(https?:\/\/)?(\*?\.)?|\/?[\s"']*$/gi

function parseRootDomains(given: string | string[], subject: string): string[] {
  return [given]
    .flat()
    .flatMap((list) => list.split(','))
    .filter((name) => /[^\s"']/.test(name))
    .map((name) => {
      const domain = normalizeDomain(hostnameOf(name.replace(AROUND_DOMAIN, '')))
      if (domain) return domain
      throw new Error(`${subject} ${JSON.stringify(name)} is not a domain. Write it like "example.com".`)
    })
}

/** The domains in a value of `ROOT_DOMAIN`, which is `localhost` if it has none. */
export function readRootDomainSetting(value = ''): [string, ...string[]] {
  const [first = 'localhost', ...others] = parseRootDomains(value, 'ROOT_DOMAIN')
  return [first, ...others]
}

/** Root domains from a list or a comma-separated string, by default `ROOT_DOMAIN`. Ports are dropped. */
export function readRootDomains(given?: string | string[]): string[] {
  return given === undefined
    ? readRootDomainSetting(process.env.ROOT_DOMAIN)
    : parseRootDomains(given, 'The root domain')
}

function subdomainOf(hostname: string, domains: string[]): string | undefined {
  const parents = domains.filter((domain) => isWithin(hostname, domain))
  if (!parents.length) return
  return hostname.slice(0, -1 - Math.max(...parents.map((domain) => domain.length)))
}

export function readHost(host: string, rules: HostRules): HostMeaning {
  const hostname = hostnameOf(host)
  if (hostname === 'localhost' || IP_ADDRESS.test(hostname)) return { kind: 'platform' }
  if (!isDomain(hostname)) return { kind: 'invalid' }

  const subdomain = subdomainOf(hostname, rules.rootDomains)
  if (subdomain === '' || rules.ignoredSubdomains.includes(subdomain!)) return { kind: 'platform' }

  const preview = subdomainOf(hostname, rules.previewDomains)
  if (preview !== undefined && !(subdomain && subdomain.length < preview.length)) {
    const [id, deployment] = preview.split('---')
    return deployment && isLabel(id!) ? { kind: 'subdomain', id: id! } : { kind: 'platform' }
  }
  if (subdomain === undefined) return { kind: 'domain', domain: hostname }
  return isLabel(subdomain) ? { kind: 'subdomain', id: subdomain } : { kind: 'invalid' }
}
