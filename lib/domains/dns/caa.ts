// A domain's CAA records say which authorities may issue its certificates: https://www.rfc-editor.org/rfc/rfc8659
import type { CheckResult } from '../types'
import type { Dns } from './resolver'
import type { Target } from './target'

/** Caddy's, Vercel's, Netlify's and one of Cloudflare's. */
export const DEFAULT_AUTHORITY = 'letsencrypt.org'

/** The authorities that the nearest name with CAA records allows: `any`, or `undefined` if DNS did not say. */
async function listAuthorities(dns: Dns, domain: string): Promise<string[] | 'any' | undefined> {
  const labels = domain.split('.')
  const answers = await Promise.all(
    labels.slice(0, -1).map((_, index) => dns.caa(labels.slice(index).join('.'))),
  )
  for (const records of answers) {
    if (!records) return
    if (!records.length) continue
    const issuers = records.flatMap(({ issue }) => issue ?? [])
    // A lone ";" allows nobody, and what follows one is for the authority to read.
    return issuers.length
      ? issuers.map((one) => one.split(';')[0]!.trim().toLowerCase()).filter(Boolean)
      : 'any'
  }
  return 'any'
}

/** Unless the app has named them, whoever may issue for the target is taken to be the host's authority too. */
async function listHostAuthorities(dns: Dns, { authorities, cname }: Target): Promise<string[]> {
  if (authorities.length) return authorities
  const ofTarget = await listAuthorities(dns, cname)
  return [DEFAULT_AUTHORITY, ...(Array.isArray(ofTarget) ? ofTarget : [])]
}

export async function findCertificate(
  dns: Dns,
  domain: string,
  target: Target,
): Promise<CheckResult['certificate']> {
  const allowed = await listAuthorities(dns, domain)
  if (!allowed) return { state: 'unknown', found: [] }
  if (allowed === 'any') return { state: 'allowed', found: [] }
  const ours = await listHostAuthorities(dns, target)
  return {
    state: allowed.some((one) => ours.includes(one)) ? 'allowed' : 'forbidden',
    found: allowed.slice(0, 10),
  }
}
