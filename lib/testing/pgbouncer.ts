import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import { onTestFinished } from 'vitest'
import { folderWith } from './folder'
import { freePort } from './port'
import { programOrSkip, UNPRIVILEGED } from './programs'

/** A real PgBouncer in transaction mode in front of a test database, stopped after the test. Returns its URL. */
export async function pgbouncerFor(databaseUrl) {
  const program = await programOrSkip('pgbouncer')
  const url = new URL(databaseUrl)
  const port = await freePort()
  const folder = folderWith({
    users: `"${url.username}" "${url.password}"\n`,
    'pgbouncer.ini': `[databases]
* = host=${url.hostname} port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = users
pool_mode = transaction
; More than the store opens, so that any bound that a test sees is the store's.
default_pool_size = 50
`,
  })
  chmodSync(folder, 0o755)
  const server = spawn(program, ['pgbouncer.ini'], {
    ...UNPRIVILEGED,
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const closed = once(server, 'close')
  onTestFinished(async () => void (server.kill('SIGKILL'), await closed))
  let log = ''
  await new Promise((resolve, reject) => {
    server.stderr.on('data', (chunk) => (log += chunk).includes('process up') && resolve())
    closed.then(() => reject(new Error(`PgBouncer did not start:\n${log}`)), reject)
  })
  url.port = port
  return url.href
}
