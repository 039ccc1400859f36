import { timeIn } from '../store/tenants/domains'
import { dropClaim, findOrAddClaim, noClaim, requireRoomForDomain } from './claims'
import { findCertificate } from './dns/caa'
import { findPointing, findProof, proofValue } from './dns/findings'
import { withDns } from './dns/resolver'
import type { Target } from './dns/target'
import { DomainError } from './errors'
import { readLastCheck } from './status'
import { type Claim, type Entry, findClaim, forgetOperators, listEntries, loadEntry } from './storage/entry'
import { changeEntry, type Repository } from './storage/repository'
import type { CheckResult, Finding } from './types'

const CHECKS_PER_MINUTE = 60

interface Check {
  id: string
  domain: string
  author?: string
  www?: string
  target: Target
  dnsServers: string[]
}

/** What DNS said, from the time that it was first asked. */
interface Answers extends Pick<CheckResult, 'proof' | 'pointing' | 'www' | 'certificate'> {
  askedAt: string
  txtValues: string[]
}

export async function countCheck(repository: Repository, id: string): Promise<void> {
  const { count, until } = await repository.countCheck(id)
  if (count <= CHECKS_PER_MINUTE) return
  const seconds = Math.max(1, Math.ceil((Date.parse(until) - Date.now()) / 1000))
  const message = `A tenant may make ${CHECKS_PER_MINUTE} checks a minute. Try again in ${seconds} s.`
  throw new DomainError('too-many-checks', message, { seconds })
}

function askDns({ domain, www, target, dnsServers }: Check, token?: string): Promise<Answers> {
  const askedAt = timeIn(0)
  return withDns(dnsServers, async (dns) => {
    const [txt, pointing, wwwPointing, certificate] = await Promise.all([
      token ? findProof(dns, domain, token) : undefined,
      findPointing(dns, domain, target),
      www ? findPointing(dns, www, target) : undefined,
      findCertificate(dns, domain, target),
    ])
    return {
      askedAt,
      proof: txt?.proof,
      txtValues: txt?.values ?? [],
      pointing,
      www: wwwPointing,
      certificate,
    }
  })
}

const isProved = (claim: Claim | undefined, { txtValues }: Answers): boolean =>
  !!claim?.token && txtValues.includes(proofValue(claim.token))

/** Why the tenant that has the domain keeps it, although `claim` is proved. */
function findHold(entry: Entry, claim: Claim, answers: Answers): CheckResult['heldBy'] {
  if (!entry.owner || entry.owner === claim.tenant) return
  const held = findClaim(entry, entry.owner)
  // A proof that was accepted while DNS was being asked may be newer than the answer.
  if (isProved(held, answers) || (held?.verifiedAt ?? '') >= answers.askedAt) return 'proof'
  if (!held?.verifiedAt && !claim.byOperator) return 'operator'
}

function takeDomain(entry: Entry, id: string): void {
  if (entry.owner) dropClaim(entry, entry.owner)
  Object.assign(entry, { owner: id, isPrimary: false })
  forgetOperators(entry)
}

/** Silence from DNS says nothing new, so what it last said stands. */
function latest<Of extends Finding<string> | undefined>(now: Of, before: Of | undefined): Of {
  return now?.state === 'unknown' && before && before.state !== 'unknown' ? before : now
}

/** Checks a claim or a served domain. Returns whether it has just begun to point here, or to allow a certificate. */
export async function checkDomain(repository: Repository, check: Check): Promise<boolean> {
  const { id, domain, author } = check
  // DNS is slow, so it is asked outside the write, which then reads the claim again.
  const answers = await askDns(check, findClaim(await loadEntry(repository.storage, domain), id)?.token)
  return changeEntry(repository, { domain, tenant: id, author }, async (entry, storage) => {
    if (!findClaim(entry, id)?.token && entry.owner !== id) throw noClaim(id, domain)
    const claim = findOrAddClaim(entry, id)
    const before = readLastCheck(claim)

    const { proof, pointing, www, certificate } = answers
    const hasProof = isProved(claim, answers)
    const heldBy = hasProof ? findHold(entry, claim, answers) : undefined
    if (hasProof && !heldBy) {
      if (entry.owner !== id) {
        requireRoomForDomain(await listEntries(storage, id), id)
        takeDomain(entry, id)
      }
      Object.assign(claim, { verifiedAt: timeIn(0), byOperator: undefined })
    }
    // Every other host redirects to it. One that never pointed here is behind a CDN, and an operator chose it so.
    const hasLeft =
      before.pointing.state === 'here' && pointing.state !== 'here' && pointing.state !== 'unknown'
    const losesPrimary = hasLeft && entry.isPrimary && entry.owner === id
    if (losesPrimary) entry.isPrimary = false
    const result: CheckResult = {
      checkedAt: timeIn(0),
      dnsFailed: [proof, pointing, www].some((finding) => finding?.state === 'unknown'),
      proof: latest(proof, before.proof),
      pointing: latest(pointing, before.pointing),
      www: latest(www, before.www),
      certificate: latest(certificate, before.certificate),
      wasPrimary: losesPrimary || (before.wasPrimary && !entry.isPrimary) || undefined,
      heldBy: proof?.state === 'unknown' ? before.heldBy : heldBy,
    }
    claim.lastCheck = result
    return (
      (before.certificate?.state === 'forbidden' && certificate?.state === 'allowed') ||
      (['pointing', 'www'] as const).some(
        (part) => result[part]?.state === 'here' && before[part]?.state !== 'here',
      )
    )
  })
}
