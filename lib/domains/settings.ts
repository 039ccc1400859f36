import * as v from 'valibot'
import { cleanSetting } from '../shared/env'
import { quote } from '../shared/text'
import { normalizeDomain } from '../tenant/host'

type List = string | readonly string[]

const IPV4 = v.pipe(v.string(), v.ipv4())
const IPV6 = v.pipe(v.string(), v.ipv6())

function split(list: List): string[] {
  return [list].flat().flatMap((text) => cleanSetting(text).match(/[^\s,"']+/g) ?? [])
}

/** An IP address in the one spelling that DNS answers have, if it is one. */
export function normalizeAddress(text: string): string | undefined {
  if (v.is(IPV4, text)) return text
  const url = `http://[${text}]`
  return v.is(IPV6, text) && URL.canParse(url) ? new URL(url).hostname.slice(1, -1) : undefined
}

export function readDnsServers(list: List = ''): string[] {
  return split(list).map((server) => {
    const [, host = server, port = '53'] =
      /^\[(.+)\](?::(\d+))?$/.exec(server) ?? /^([^:]+):(\d+)$/.exec(server) ?? []
    const address = host === 'localhost' ? '127.0.0.1' : normalizeAddress(host)
    if (address && Number(port) > 0 && Number(port) <= 65_535)
      return `${address.includes(':') ? `[${address}]` : address}:${Number(port)}`
    throw new Error(
      `DNS_SERVERS must list IP addresses, like "1.1.1.1, 127.0.0.1:5353", not ${quote(server)}.`,
    )
  })
}

/** `none` is for a host that has no fixed addresses to give out. */
export function readAddresses(list: List = ''): string[] | 'none' {
  if (split(list).join().toLowerCase() === 'none') return 'none'
  return split(list).map((text) => {
    const address = normalizeAddress(text)
    if (address) return address
    throw new Error(
      `DOMAIN_ADDRESSES must list IP addresses, like "192.0.2.1, 2001:db8::1", not ${quote(text)}.`,
    )
  })
}

export function readAuthorities(list: List = ''): string[] {
  return split(list).map((text) => {
    const name = normalizeDomain(text)
    if (name?.includes('.')) return name
    throw new Error(
      `DOMAIN_CAA must list authorities as CAA records name them, like "letsencrypt.org", not ${quote(text)}.`,
    )
  })
}

export function readCname(given = ''): string | undefined {
  const text = cleanSetting(given)
  const name = normalizeDomain(text.replace(/^https?:\/\/|\/$/gi, ''))
  if (!text || name) return name
  throw new Error(`DOMAIN_CNAME must be a host name, like "sites.example.com", not ${quote(text)}.`)
}
