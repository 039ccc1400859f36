import autocannon from 'autocannon'
import { COOKIE, fetchText } from './servers'

const CONNECTIONS = 10
const WARM_UP_REQUESTS = 3000
const ROUNDS = 11
const ROUND_SECONDS = 4

export interface Subject {
  port: number
  /** The hosts that traffic is spread over. */
  hosts: string[]
  hasTenants: boolean
}

async function load(
  { port, hosts }: Subject,
  limit: { amount: number } | { duration: number },
): Promise<number> {
  const requests = hosts.map((host) => ({ headers: { host, cookie: COOKIE } }))
  let connection = 0
  const result = await autocannon({
    ...limit,
    url: `http://127.0.0.1:${port}`,
    connections: CONNECTIONS,
    // Each connection has its own share of the hosts, so that even a short round reaches all of them.
    setupClient(client) {
      const own = connection++
      client.setRequests(requests.filter((_, index) => index % CONNECTIONS === own))
    },
  })
  const failures = result.errors + result.non2xx
  if (failures) throw new Error(`${failures} requests to port ${port} failed.`)
  return result['2xx'] / result.duration
}

/** A fast wrong answer must not count, so every host's page is read once. */
async function checkPages({ port, hosts, hasTenants }: Subject): Promise<void> {
  for (const host of hosts) {
    const html = await fetchText(port, host)
    const isRight =
      html.includes('<article') && (!hasTenants || html.includes(`data-tenant="${host.split('.')[0]}"`))
    if (!isRight) throw new Error(`Port ${port} served the wrong page for ${host}.`)
  }
}

/** Requests a second, for each subject in each round. The order reverses each round, so that drift favours none. */
export async function measureThroughput<Name extends string>(
  subjects: Record<Name, Subject>,
  progress: (message: string) => void,
): Promise<Record<Name, number[]>> {
  const entries = Object.entries<Subject>(subjects)
  const rates = Object.fromEntries(entries.map(([name]) => [name, [] as number[]]))
  for (const [name, subject] of entries) {
    progress(`Warming up ${name}`)
    await checkPages(subject)
    await load(subject, { amount: WARM_UP_REQUESTS })
  }
  for (let round = 1; round <= ROUNDS; round++) {
    progress(`Round ${round} of ${ROUNDS}`)
    for (const [name, subject] of entries.reverse())
      rates[name]!.push(await load(subject, { duration: ROUND_SECONDS }))
  }
  return rates as Record<Name, number[]>
}
