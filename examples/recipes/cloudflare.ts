// Tells Cloudflare for SaaS of each custom domain. See docs/domains.md.
import type { DomainEvent } from 'next-tincture/domains'

type Hostnames = { id: string; hostname: string; ssl?: { status: string } }[]

export async function onChange({ type, domain, signal }: DomainEvent): Promise<unknown> {
  const { CLOUDFLARE_TOKEN, CLOUDFLARE_ZONE_ID } = process.env
  async function call(method: string, path: string, body?: object): Promise<Hostnames> {
    const url = `https://api.cloudflare.com/client/v4/zones/${CLOUDFLARE_ZONE_ID}/custom_hostnames${path}`
    const headers = { authorization: `Bearer ${CLOUDFLARE_TOKEN}`, 'content-type': 'application/json' }
    const response = await fetch(url, { method, headers, body: JSON.stringify(body), signal })
    const answer = await response.json().catch(() => ({}))
    if (response.ok) return answer.result
    throw new Error(answer.errors?.[0]?.message ?? `Cloudflare answered ${response.status}.`)
  }

  const ssl = { method: 'http', type: 'dv' }
  const listed = await call('GET', `?hostname=${domain}`)
  const found = listed.find(({ hostname }) => hostname === domain)
  if (type === 'removed') return found && call('DELETE', `/${found.id}`)
  if (!found) return call('POST', '', { hostname: domain, ssl })
  // The same settings start validation again, which can pass once the domain points here.
  if (found.ssl?.status !== 'active') await call('PATCH', `/${found.id}`, { ssl })
}
