import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

const NOTIFICATION_RESPONSE = 'A'.charCodeAt(0)
const READY_FOR_QUERY = 'Z'.charCodeAt(0)

/** A loopback proxy in front of a test database, closed after the test. */
export async function proxyTo(databaseUrl, { dropNotices = false, connectDelayMs = 0, latencyMs = 0 } = {}) {
  const url = new URL(databaseUrl)
  const target = { host: url.hostname, port: Number(url.port) }
  const links = new Set()
  let isSilent = false

  const server = createServer((client) => {
    const upstream = connect(target)
    const link = { isSilent, end: () => (client.destroy(), upstream.destroy()) }
    links.add(link)
    for (const socket of [client, upstream]) socket.setNoDelay().on('error', link.end).on('close', link.end)
    const pass = (data) => (link.isDropped ? link.end() : link.isSilent || upstream.write(data))
    client.on('data', (data) => (latencyMs ? setTimeout(pass, latencyMs, data) : pass(data)))
    if (connectDelayMs) {
      client.pause()
      setTimeout(() => client.resume(), connectDelayMs)
    }
    let pending = Buffer.alloc(0)
    upstream.on('data', (data) => {
      pending = Buffer.concat([pending, data])
      // A message is a type byte, then a length that counts itself.
      while (pending.length >= 5 && pending.length > pending.readUInt32BE(1)) {
        const message = pending.subarray(0, 1 + pending.readUInt32BE(1))
        pending = pending.subarray(message.length)
        if (message[0] === READY_FOR_QUERY && link.hasSignedIn) proxy.queries++
        link.hasSignedIn ||= message[0] === READY_FOR_QUERY
        if (dropNotices && message[0] === NOTIFICATION_RESPONSE) proxy.dropped++
        else if (!link.isSilent) client.write(message)
      }
    })
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.close()
    for (const link of links) link.end()
  })
  url.port = server.address().port

  const proxy = {
    url: url.href,
    dropped: 0,
    /** Round trips that were answered, after signing in. */
    queries: 0,
    /** Swallows all traffic and closes nothing, as a lost route does. */
    goSilent() {
      isSilent = true
      for (const link of links) link.isSilent = true
    },
    /** Forgets the open connections without a word, as a firewall does. Each is closed when it is next used. */
    dropIdle() {
      for (const link of links) link.isDropped = true
    },
    /** New connections work again. The old ones stay dead. */
    recover: () => void (isSilent = false),
  }
  return proxy
}
