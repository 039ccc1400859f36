import { randomUUID } from 'node:crypto'
import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import type { Theming } from 'next-tincture'
import { processWide } from '../shared/process-wide'

const SOCKET_HEADER = 'x-tincture-socket'

/** Never leaves the process, so a client cannot write the header itself. */
const secret = (): string => processWide('socket-secret', randomUUID)

/**
 * Call once, at start. Next shows a route no socket, and passes on whatever `X-Forwarded-For` a client sends, so
 * this adds the socket's address to each POST before Next reads it.
 */
export function recordSocketAddresses(): void {
  subscribe('http.server.request.start', (message) => {
    const { method, headers, socket } = (message as { request: IncomingMessage }).request
    if (method === 'POST') headers[SOCKET_HEADER] = `${secret()} ${socket.remoteAddress}`
  })
}

function socketAddress(headers: Headers): string | undefined {
  const [seal, address] = headers.get(SOCKET_HEADER)?.split(' ') ?? []
  return seal === secret() ? address : undefined
}

/** Whether `TRUST_PROXY` or the config's `trustProxy` is on, which shows in which host header wins. */
function trustsProxy(theming: Theming): boolean {
  return theming.readHost(new Headers({ host: 'direct', 'x-forwarded-host': 'proxied' })).host === 'proxied'
}

/** The last entry is the one that the nearest proxy added. Some proxies add the client's port. */
function forwardedAddress(headers: Headers): string | undefined {
  const last = headers.get('x-forwarded-for')?.split(',').at(-1)!.trim()
  return last?.replace(/^\[(.+)\](:\d+)?$/, '$1').replace(/^([\d.]+):\d+$/, '$1')
}

/** One customer of an ISP has a whole /64 of IPv6 addresses. */
function ipv6Network(address: string): string {
  const [start = [], end = []] = address.split('::').map((half) => half.split(':').filter(Boolean))
  const groups = [...start, ...Array<string>(8 - start.length - end.length).fill('0'), ...end]
  const network = groups.slice(0, 4).map((group) => parseInt(group, 16).toString(16))
  return `${network.join(':')}::/64`
}

/** Who sent a POST, for counting attempts: an IPv4 address, an IPv6 network, or "unknown". */
export function clientAddress(theming: Theming, headers: Headers): string {
  const candidates = [trustsProxy(theming) ? forwardedAddress(headers) : undefined, socketAddress(headers)]
  const address = candidates.find((candidate) => candidate && isIP(candidate))
  if (!address) return 'unknown'
  // A socket that listens on both families gives an IPv4 client as "::ffff:192.0.2.1".
  const unmapped = address.replace(/^::ffff:(?=\d+\.)/i, '').replace(/%.*/, '')
  return isIP(unmapped) === 6 ? ipv6Network(unmapped) : unmapped
}
