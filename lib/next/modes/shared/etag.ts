// The cache asks every second whether its copy still holds. The tag says what the copy was made from and when, so any
// instance can answer without rendering, and none has to know where the caches are in order to purge them.
import { fingerprint } from '../../../shared/fingerprint'

/** Allows for instances whose clocks differ. */
const CLOCK_SKEW_MS = 5000

const versionOf = (tenantFingerprint: string): string =>
  fingerprint(tenantFingerprint + (process.env.NEXT_DEPLOYMENT_ID || ''))

export function createEtag(tenantFingerprint: string): string {
  return `W/"${versionOf(tenantFingerprint)}.${Date.now()}"`
}

export function isStillFresh(etag: string, tenantFingerprint: string, maxAgeSeconds: number): boolean {
  const [, version, renderedAt] = /^W\/"(\w+)\.(\d+)"$/.exec(etag) ?? []
  const age = Date.now() - Number(renderedAt)
  // A page from before this process started may be from another build, whose scripts are gone.
  const isFromThisRun = Number(renderedAt) >= performance.timeOrigin
  return (
    version === versionOf(tenantFingerprint) &&
    isFromThisRun &&
    age > -CLOCK_SKEW_MS &&
    age < maxAgeSeconds * 1000
  )
}
