import type { CaaRecord } from 'node:dns'
import { Resolver } from 'node:dns/promises'

/** The second try waits twice as long, so a silent server costs about three seconds. */
const ATTEMPTS = { timeout: 1000, tries: 2 }
const DEADLINE_MS = 6000
/** Longer chains than this are loops, and resolvers refuse them too. */
export const MAX_CHAIN = 8

/** Each gives the records, or `undefined` if DNS did not answer. An empty list is an answer: there are none. */
export interface Dns {
  cname(name: string): Promise<string[] | undefined>
  /** IPv4, then IPv6. */
  addresses(name: string): Promise<string[] | undefined>
  /** Each record as its parts. */
  txt(name: string): Promise<string[][] | undefined>
  caa(name: string): Promise<CaaRecord[] | undefined>
}

/** Runs `work` against a resolver of its own, since one that is kept may remember that a record was missing. */
export async function withDns<Result>(
  servers: string[],
  work: (dns: Dns) => Promise<Result>,
): Promise<Result> {
  const resolver = new Resolver(ATTEMPTS)
  if (servers.length) resolver.setServers(servers)
  let isLate = false
  const timer = setTimeout(() => {
    isLate = true
    resolver.cancel()
  }, DEADLINE_MS)

  async function ask<Record>(lookup: () => Promise<Record[]>): Promise<Record[] | undefined> {
    if (isLate) return
    return lookup().catch(({ code }: NodeJS.ErrnoException) =>
      code === 'ENOTFOUND' || code === 'ENODATA' ? [] : undefined,
    )
  }

  const dns: Dns = {
    cname: async (name) => (await ask(() => resolver.resolveCname(name)))?.map((one) => one.toLowerCase()),
    async addresses(name) {
      const [v4, v6] = await Promise.all([
        ask(() => resolver.resolve4(name)),
        ask(() => resolver.resolve6(name)),
      ])
      return v4 && v6 && [...v4, ...v6]
    },
    txt: (name) => ask(() => resolver.resolveTxt(name)),
    caa: (name) => ask(() => resolver.resolveCaa(name)),
  }
  return work(dns).finally(() => clearTimeout(timer))
}
