import type { DnsRecord, DomainClaim, Pointing } from '../../../domains/types'
import type { Translator } from '../labels/translate'

export type Stage =
  | 'waiting'
  | 'held'
  | 'detached'
  | 'elsewhere'
  | 'unpointed'
  | 'unknown'
  | 'uncertified'
  | 'live'
  | 'hostFailed'
  | 'removed'

const BY_POINTING: Record<Pointing['state'], Stage> = {
  here: 'live',
  elsewhere: 'elsewhere',
  missing: 'unpointed',
  misplaced: 'unpointed',
  unknown: 'unknown',
}

export function stageOf({
  status,
  served,
  heldBy,
  detached,
  hostError,
  pointing,
  certificate,
}: DomainClaim): Stage {
  if (status === 'removed') return 'removed'
  if (!served) return heldBy ? 'held' : detached ? 'detached' : 'waiting'
  if (hostError) return 'hostFailed'
  return pointing.state === 'here' && certificate?.state === 'forbidden'
    ? 'uncertified'
    : BY_POINTING[pointing.state]
}

/** Whether there is nothing left for its owner to do. */
export const isSettled = (claim: DomainClaim): boolean =>
  stageOf(claim) === 'live' && (claim.www?.state ?? 'here') === 'here'

/** Whether the last check saw this record, or something that does its job. */
export function isInPlace(
  { domain, proof, pointing, www }: DomainClaim,
  { type, name, value }: DnsRecord,
): boolean {
  if (type === 'TXT') return proof?.state === 'found'
  // It is listed only while it is missing.
  if (type === 'CAA') return false
  const finding = name === domain ? pointing : www
  // A domain works with only some of its addresses set.
  const isAddress = type === 'A' || type === 'AAAA'
  return finding?.state === 'here' && (!isAddress || finding.found.includes(value))
}

function describeProof(
  t: Translator,
  { proof, heldBy, servedFor, detached, expiresAt }: DomainClaim,
): string[] {
  if (heldBy === 'operator' && servedFor) return [t('domains.heldBy.tenant', { tenant: servedFor })]
  if (heldBy) return [t(`domains.heldBy.${heldBy}`)]
  if (detached && !proof) return [t('domains.detached')]
  const state = proof?.state === 'wrong' || proof?.state === 'misplaced' ? proof.state : 'missing'
  return [
    ...(servedFor ? [t('domains.servedFor', { tenant: servedFor })] : []),
    t(`domains.proof.${state}`, { found: proof?.found[0] }),
    t('domains.proof.expires', { date: t.date(expiresAt!) }),
  ]
}

function describeServed(t: Translator, claim: DomainClaim): string[] {
  const { displayName, status, primary, pointing, www, proof, certificate, hostError } = claim
  const isForbidden = certificate?.state === 'forbidden'
  const where = (name: string, { state, found }: Pointing): string =>
    state === 'here' && (hostError || isForbidden)
      ? t('domains.pointing.ready', { name })
      : t(`domains.pointing.${state}`, { name, found: t.list(found) })
  const isVerified = status === 'verified'
  const isAstray = pointing.state !== 'here' && pointing.state !== 'unknown'
  return [
    !isVerified && t('domains.direct'),
    status === 'pending' && t('domains.proof.optional'),
    isVerified && pointing.state !== 'here' && t('domains.proved'),
    where(displayName, pointing),
    isForbidden && t('domains.certificate.forbidden'),
    claim.wasPrimary && t('domains.wasPrimary'),
    primary && t(isAstray ? 'domains.primaryAstray' : 'domains.isPrimary'),
    www && where(`www.${displayName}`, www),
    isVerified && proof && proof.state !== 'found' && t('domains.proof.keep'),
  ].filter((sentence) => typeof sentence === 'string')
}

/** How a domain stands and what to do next, in sentences. */
export function describeClaim(t: Translator, claim: DomainClaim): string[] {
  const { status, served, hostError, dnsFailed } = claim
  const reason = hostError?.replace(/(?<![.!?])$/, '.')
  if (status === 'removed') return [t('domains.hostFailedRemoval', { reason })]
  return [
    ...(served ? describeServed(t, claim) : describeProof(t, claim)),
    ...(reason ? [t('domains.hostFailed', { reason })] : []),
    ...(dnsFailed ? [t('domains.dnsFailed')] : []),
  ]
}
