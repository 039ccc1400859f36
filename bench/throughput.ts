import autocannon from 'autocannon'
import { COOKIE, fetchText } from './servers'

const CONNECTIONS = 10
const WARM_UP_REQUESTS = 2500
// Many short rounds, since a shared machine's speed drifts within seconds.
const ROUNDS = 13
const ROUND_SECONDS = 1

export interface Subject {
  port: number
  /** The hosts that traffic is spread over. */
  hosts: string[]
  hasTenants: boolean
}

/**
 * Sends a set number of requests, so that none is cut off and left to slow the next subject, and returns the rate.
 * Hosts are taken in turn from `first`, and each connection has its own share of them.
 */
function load({ port, hosts }: Subject, amount: number, first = 0): Promise<number> {
  const requests = hosts.map((_, index) => ({
    headers: { host: hosts[(first + index) % hosts.length]!, cookie: COOKIE },
  }))
  let [connection, finish] = [0, 0]
  return new Promise((resolve, reject) => {
    const options: autocannon.Options = {
      url: `http://127.0.0.1:${port}`,
      amount,
      connections: CONNECTIONS,
      sampleInt: 20,
      setupClient(client) {
        const own = connection++
        client.setRequests(requests.filter((_, index) => index % CONNECTIONS === own))
        client.on('response', () => (finish = performance.now()))
      },
    }
    autocannon(options, (error, result) => {
      if (error || result['2xx'] !== amount) reject(error ?? new Error(`Requests to port ${port} failed.`))
      else resolve((1000 * amount) / (finish - start))
    })
    const start = performance.now()
  })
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
): Promise<Record<Name, number[]>> {
  const entries = Object.entries<Subject>(subjects)
  const rates = Object.fromEntries(entries.map(([name]) => [name, [] as number[]]))
  const amounts: Record<string, number> = {}
  for (const [name, subject] of entries) {
    await checkPages(subject)
    const rate = await load(subject, WARM_UP_REQUESTS)
    amounts[name] = CONNECTIONS * Math.ceil((rate * ROUND_SECONDS) / CONNECTIONS)
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, subject] of entries.reverse())
      rates[name]!.push(await load(subject, amounts[name]!, round * amounts[name]!))
  }
  return rates as Record<Name, number[]>
}
