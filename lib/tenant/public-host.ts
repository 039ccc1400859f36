import { processWide } from '../shared/process-wide'

type ReadableHeaders = Pick<Headers, 'get'>

/**
 * After a Server Action redirects, Next fetches the target from itself with the action's headers and its own
 * address as `Host`. A client can send `X-Forwarded-Host` too, so the middleware seals the action's real host
 * with a secret that never leaves the process, and the self-fetch carries that back.
 * https://github.com/vercel/next.js/blob/canary/packages/next/src/server/app-render/action-handler.ts
 */
export const SEALED_HOST_HEADER = 'x-tincture-host'

const secret = (): string => processWide('host-secret', () => crypto.randomUUID())

export function sealHost(host: string): string {
  return `${secret()} ${host}`
}

/** The visitor's host, in a request that this process sent to itself. */
export function readSealedHost(headers: ReadableHeaders): string | undefined {
  const [seal, host] = headers.get(SEALED_HOST_HEADER)?.split(' ') ?? []
  return host && seal === secret() ? host : undefined
}

/** The host that the visitor typed, with its port. */
export function publicHost(headers: ReadableHeaders, trustProxy: boolean): string {
  const sealed = readSealedHost(headers)
  if (sealed) return sealed
  const forwarded = trustProxy ? headers.get('x-forwarded-host')?.split(',')[0]?.trim() : undefined
  return forwarded || (headers.get('host') ?? '')
}

/** Believed from anyone: a client that lies about it only gives itself a stricter cookie. */
export function publicProtocol(headers: ReadableHeaders, fallback = 'http:'): string {
  return headers.get('x-forwarded-proto')?.startsWith('https') ? 'https:' : fallback
}
