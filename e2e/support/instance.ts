import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startEmptyDns } from '../../lib/testing/dns'
import { freePort } from '../../lib/testing/port'
import { OPERATOR_TOKEN } from './ports'
import { send } from './sites'

const emptyDns = startEmptyDns()
const NPM_START = { script: 'scripts/app/start.mjs', listening: 'Tincture is at' }

/**
 * Starts the built app on a free port, with a new SQLite database unless `env` names one. If it exits instead, the
 * error holds its exit code and output. `server` is another way to start it, with a `cwd` if it needs one.
 */
export async function startInstance(env = {}, server = NPM_START) {
  const port = env.PORT ?? (await freePort())
  const folder = mkdtempSync(join(tmpdir(), 'tincture-instance-'))
  const settings = {
    PORT: String(port),
    ROOT_DOMAIN: 'localhost',
    DATABASE_URL: `file:${join(folder, 'tincture.db')}`,
    OPERATOR_TOKEN,
    TRUST_PROXY: '',
    DEMO_TENANTS: '',
    DNS_SERVERS: await emptyDns,
    ...env,
  }
  const child = spawn(process.execPath, [server.script], {
    cwd: server.cwd,
    env: { ...process.env, ...settings },
  })
  const closed = once(child, 'close')
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)

  let output = ''
  const listening = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (output += chunk).includes(server.listening) && resolve())
  })

  const instance = {
    port,
    databaseUrl: settings.DATABASE_URL,
    url: (tenant, path = '/') => `http://${tenant ? `${tenant}.` : ''}localhost:${port}${path}`,
    output: () => output,
    /** Ends the process, by default as `kill -9` does, and keeps its database. Returns its exit code. */
    async kill(signal = 'SIGKILL') {
      child.kill(signal)
      return (await closed)[0]
    },
    async stop() {
      await instance.kill()
      process.off('exit', kill)
      rmSync(folder, { recursive: true, force: true })
    },
  }

  // Next listens first, and holds requests until the app has opened its database.
  const answered = listening.then(() => send(instance.url('', '/api/health'))).catch(() => closed)
  await Promise.race([answered, closed])
  if (child.exitCode === null && child.signalCode === null) return instance
  await instance.stop()
  throw new Error(`The app exited with code ${child.exitCode}:\n${output}`)
}
