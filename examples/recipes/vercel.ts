// Tells Vercel of each custom domain. See docs/domains.md.
import type { DomainEvent } from 'next-tincture/domains'

type Answer =
  { verified?: boolean; verification?: { type: string; domain: string; value: string }[] } | undefined

export async function onChange({ type, domain, signal }: DomainEvent): Promise<unknown> {
  const { VERCEL_TOKEN, VERCEL_PROJECT_ID, VERCEL_TEAM_ID } = process.env
  async function call(method: string, version: string, path: string, body?: object): Promise<Answer> {
    const team = VERCEL_TEAM_ID ? `?teamId=${VERCEL_TEAM_ID}` : ''
    const url = `https://api.vercel.com/${version}/projects/${VERCEL_PROJECT_ID}/domains${path}${team}`
    const headers = { authorization: `Bearer ${VERCEL_TOKEN}`, 'content-type': 'application/json' }
    const response = await fetch(url, { method, headers, body: JSON.stringify(body), signal })
    const answer = await response.json().catch(() => ({}))
    if (response.ok) return answer
    if (response.status === 404 && method !== 'POST') return undefined
    throw new Error(answer.error?.message ?? `Vercel answered ${response.status}.`)
  }

  if (type === 'removed') return call('DELETE', 'v9', `/${domain}`)
  const added = (await call('GET', 'v9', `/${domain}`)) ?? (await call('POST', 'v10', '', { name: domain }))
  if (added?.verified) return
  // Vercel wants a proof of its own for a domain that another of its accounts has.
  await call('POST', 'v9', `/${domain}/verify`).catch((error) => {
    const record = added?.verification?.[0]
    throw record
      ? new Error(`Also add a ${record.type} record at ${record.domain} with ${record.value}`)
      : error
  })
}
