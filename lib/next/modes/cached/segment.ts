import { DEFAULT_TENANT_ID } from '../../../tenant/host'

/** What the root segment of cached mode holds. It is Next's cache key, so it holds nothing about the visitor. */
export interface Segment {
  id: string
  /** Only `~default`, which a build can prerender without knowing any tenant, has none. */
  fingerprint?: string
  /** The tenant id in the visitor's path, under `selectTenant.path`. */
  inPath?: string
}

const SEGMENT = /^~(?:default|([a-z\d-]{1,63})~([a-z\d]{14})(?:~([a-z\d-]{1,63}))?(?:_[a-f\d-]{36})?)$/

export function writeSegment({ id, fingerprint, inPath }: Segment): string {
  return `~${id}~${fingerprint}${inPath ? `~${inPath}` : ''}`
}

/** Next stores every static page that it renders. Under this segment it stores one that nobody asks for again. */
export function writeSingleUseSegment(segment: Segment): string {
  return `${writeSegment(segment)}_${crypto.randomUUID()}`
}

export function readSegment(text: string): Segment | undefined {
  const match = SEGMENT.exec(text)
  return match ? { id: match[1] ?? DEFAULT_TENANT_ID, fingerprint: match[2], inPath: match[3] } : undefined
}
