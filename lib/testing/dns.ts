import { spawn } from 'node:child_process'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { freePort } from './port'
import { programOrSkip } from './programs'

const ON_LOOPBACK_ALONE = [
  ...['--no-daemon', '--conf-file=-', '--listen-address=127.0.0.1', '--bind-interfaces'],
  // It has no other server to ask, and says that a name which it lacks does not exist.
  ...['--no-resolv', '--no-hosts', '--local=/#/', '--local-ttl=300'],
]

/** A TXT value may be a list of parts. */
function configLine({ type, name, value }) {
  if (type === 'TXT') return `txt-record=${name},${[value].flat().map((part) => JSON.stringify(part))}`
  if (type === 'CAA') return `caa-record=${name},${value.replaceAll('"', '').split(' ')}`
  return `${type === 'CNAME' ? 'cname' : 'host-record'}=${name},${value}`
}

/** A real DNS server on loopback. `set` replaces its records, which are `{ type, name, value }`. */
export async function startDns(records = []) {
  const program = await programOrSkip('dnsmasq')
  const port = await freePort()
  let server
  const kill = () => server.kill('SIGKILL')

  async function stop() {
    if (!server || server.exitCode !== null || server.signalCode !== null) return
    process.off('exit', kill)
    await Promise.all([once(server, 'exit'), kill()])
  }

  // dnsmasq reads such records only when it starts.
  async function set(next) {
    await stop()
    server = spawn(program, [...ON_LOOPBACK_ALONE, `--port=${port}`], { stdio: ['pipe', 'ignore', 'pipe'] })
    process.once('exit', kill)
    server.stdin.end(next.map((record) => `${configLine(record)}\n`).join(''))
    let log = ''
    await new Promise((resolve, reject) => {
      server.stderr.on('data', (chunk) => (log += chunk).includes('started, version') && resolve())
      server.once('error', reject).once('close', () => reject(new Error(`dnsmasq did not start:\n${log}`)))
    })
  }

  await set(records)
  return { address: `127.0.0.1:${port}`, port, set, stop }
}

/** The address of a server for which no name exists, so that an app under test asks no outside one. */
export async function startEmptyDns() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1')
  await once(socket, 'listening')
  socket.unref()
  socket.on('message', (question, { port, address }) => {
    // The same message, with the flags of an answer and the code NXDOMAIN.
    question.writeUInt16BE(0x8183, 2)
    socket.send(question, port, address)
  })
  return `127.0.0.1:${socket.address().port}`
}
