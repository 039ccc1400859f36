import { registeredDomain, proofName } from '../names'
import { normalizeAddress } from '../settings'
import type { Pointing, Proof } from '../types'
import { type Dns, MAX_CHAIN } from './resolver'
import type { Target } from './target'

const MAX_FOUND = 10

export const proofValue = (token: string): string => `tincture-verification=${token}`

/** What a DNS panel makes of a full name typed where it wanted only the host. The zone may start at any level. */
function withZoneTwice(name: string, domain: string): string[] {
  const labels = domain.split('.')
  const shortest = (registeredDomain(domain) ?? domain).split('.').length
  const lengths = [shortest, shortest + 1, labels.length].filter((length) => length <= labels.length)
  return [...new Set(lengths)].map((length) => `${name}.${labels.slice(-length).join('.')}`)
}

/** The first of `names` that passes `test`. */
async function findName(
  names: string[],
  test: (name: string) => Promise<boolean>,
): Promise<string | undefined> {
  return names[(await Promise.all(names.map(test))).indexOf(true)]
}

/** A name's TXT values, without the quotes and spaces that get pasted in with them. */
async function readTxt(dns: Dns, name: string, hops = 0): Promise<string[] | undefined> {
  const records = await dns.txt(name)
  if (!records) return
  if (records.length) {
    // A long value comes in parts, and some panels store several values as the parts of one.
    const values = records.flatMap((parts) => [parts.join(''), ...parts])
    return values.map((value) => value.replace(/[\s"']/g, '').toLowerCase())
  }
  // A server that does not recurse answers with the alias alone.
  const [alias] = (hops < MAX_CHAIN && (await dns.cname(name))) || []
  return alias ? readTxt(dns, alias, hops + 1) : []
}

/** Every claim's proof is at one name, so `values` also tells whether another tenant's is still there. */
export async function findProof(
  dns: Dns,
  domain: string,
  token: string,
): Promise<{ proof: Proof; values: string[] }> {
  const name = proofName(domain)
  const values = await readTxt(dns, name)
  if (!values) return { proof: { state: 'unknown', found: [] }, values: [] }
  if (values.includes(proofValue(token))) return { proof: { state: 'found', found: [] }, values }

  // It is no proof there: such a name can be under a subdomain that the owner has given to someone else.
  const misplaced = await findName(
    withZoneTwice(name, domain),
    async (other) => !!(await dns.txt(other))?.some((parts) => parts.join('').includes(token)),
  )
  if (misplaced) return { proof: { state: 'misplaced', found: [misplaced] }, values }
  return { proof: { state: values.length ? 'wrong' : 'missing', found: [] }, values }
}

async function follow(dns: Dns, name: string, target: Target): Promise<Pointing> {
  const chain: string[] = []
  for (;;) {
    const aliases = await dns.cname(chain.at(-1) ?? name)
    if (!aliases) return { state: 'unknown', found: chain }
    const [alias] = aliases
    if (!alias) break
    if (chain.includes(alias) || chain.length === MAX_CHAIN) return { state: 'elsewhere', found: chain }
    chain.push(alias)
    if (target.isOurs(alias)) return { state: 'here', found: chain }
  }

  const addresses = (await dns.addresses(chain.at(-1) ?? name))?.map((one) => normalizeAddress(one) ?? one)
  if (!addresses) return { state: 'unknown', found: chain }
  if (!addresses.length) return { state: chain.length ? 'elsewhere' : 'missing', found: chain }
  const ours = await target.reachedAt(dns)
  if (!ours) return { state: 'unknown', found: [...chain, ...addresses].slice(0, MAX_FOUND) }
  // One address left over from the old site still gets some of the visitors.
  const others = addresses.filter((address) => !ours.includes(address))
  const found = [...chain, ...(others.length ? others : addresses)].slice(0, MAX_FOUND)
  return { state: others.length ? 'elsewhere' : 'here', found }
}

export async function findPointing(dns: Dns, name: string, target: Target): Promise<Pointing> {
  const pointing = await follow(dns, name, target)
  if (pointing.state !== 'missing') return pointing
  const misplaced = await findName(
    withZoneTwice(name, name),
    async (other) => (await follow(dns, other, target)).state === 'here',
  )
  return misplaced ? { state: 'misplaced', found: [misplaced] } : pointing
}
