import { readAddresses, readAuthorities, readCname, readDnsServers } from '../domains/settings'
import { cleanSetting, readSwitch } from '../shared/env'
import { messageOf } from '../shared/errors'
import { quote } from '../shared/text'
import { locateDatabase, readDatabaseUrl } from '../store/drivers/url'
import { readRootDomainSetting } from '../tenant/host'

/** The app's environment variables, parsed. docs/deploying.md describes them. */
export interface Settings {
  PORT: number
  /** The first root domain, which the app's own links use, and the port that was written with it. */
  ROOT_DOMAIN: { domain: string; port?: string }
  DATABASE_URL: string
  DATABASE_POLL: boolean
  OPERATOR_TOKEN: string | undefined
  TRUST_PROXY: boolean
  DEMO_TENANTS: boolean
  DNS_SERVERS: string[]
  DOMAIN_CNAME: string | undefined
  DOMAIN_ADDRESSES: string[] | 'none'
  DOMAIN_CAA: string[]
}

/** Each reader gets a variable's cleaned text, empty if it is unset, and throws an error that names it. */
const SCHEMA: { [Name in keyof Settings]: (text: string) => Settings[Name] } = {
  PORT(text) {
    if (/^\d*$/.test(text) && Number(text) <= 65_535) return Number(text || 3000)
    throw new Error(`PORT must be a number up to 65535, not ${quote(text)}.`)
  },
  ROOT_DOMAIN(text) {
    const [domain] = readRootDomainSetting(text)
    return { domain, port: /^[\s,]*[^,]*:(\d+)/.exec(text)?.[1] }
  },
  DATABASE_URL(text) {
    const url = readDatabaseUrl(text)
    locateDatabase(url)
    return url
  },
  DATABASE_POLL: (text) => readSwitch('DATABASE_POLL', text, true),
  OPERATOR_TOKEN(text) {
    // The token stays out of the message.
    if (/\p{Cc}/u.test(text))
      throw new Error('OPERATOR_TOKEN has a line break or another character that no header can hold.')
    return text || undefined
  },
  TRUST_PROXY: (text) => readSwitch('TRUST_PROXY', text, false),
  DEMO_TENANTS: (text) => readSwitch('DEMO_TENANTS', text, true),
  DNS_SERVERS: readDnsServers,
  DOMAIN_CNAME: readCname,
  DOMAIN_ADDRESSES: readAddresses,
  DOMAIN_CAA: readAuthorities,
}

/** Throws one error with a line for each variable that is not understood. */
export function parseSettings(env: Record<string, string | undefined>): Settings {
  const settings: Record<string, unknown> = {}
  const faults: string[] = []
  for (const [name, read] of Object.entries(SCHEMA)) {
    try {
      settings[name] = read(cleanSetting(env[name]))
    } catch (error) {
      faults.push(messageOf(error))
    }
  }
  if (faults.length) throw new Error(faults.join('\n'))
  return settings as unknown as Settings
}
