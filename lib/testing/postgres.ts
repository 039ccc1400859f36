import { execFile, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import pg from 'pg'
import { freePort } from './port'
import { programOrSkip, UNPRIVILEGED } from './programs'

function untilReady(server) {
  let log = ''
  return new Promise((resolve, reject) => {
    server.stderr.on('data', (chunk) => {
      log = log.slice(-4000) + chunk
      if (log.includes('ready to accept connections')) resolve()
    })
    server.once('error', reject).once('close', () => reject(new Error(`PostgreSQL did not start:\n${log}`)))
  })
}

/**
 * A pool as an app has it. `close` waits for the server to hang up, which `pool.end()` does not: a server that is
 * stopped in between sends each connection an error that nothing handles.
 */
export function openPool(url) {
  const pool = new pg.Pool({ connectionString: url })
  const ends = []
  pool.on('connect', (client) => ends.push(new Promise((resolve) => client.once('end', resolve))))
  return {
    query: (sql, values) => pool.query(sql, values),
    async close() {
      await pool.end()
      await Promise.all(ends)
    },
  }
}

/**
 * A real PostgreSQL server on loopback. `stop` and `start` keep its data, and `remove` does not.
 * On a machine without PostgreSQL, this skips the running test.
 */
export async function startPostgres({ withTls = false } = {}) {
  const program = realpathSync(await programOrSkip('postgres'))
  const folder = mkdtempSync(join(tmpdir(), 'tincture-postgres-'))
  const password = randomUUID()
  writeFileSync(join(folder, 'password'), password)
  if (UNPRIVILEGED.uid) {
    for (const path of [folder, join(folder, 'password')]) chownSync(path, UNPRIVILEGED.uid, UNPRIVILEGED.gid)
  }
  const options = { ...UNPRIVILEGED, cwd: folder, env: { ...process.env, LC_ALL: 'C' } }
  const run = (name, args) => promisify(execFile)(join(dirname(program), name), args, options)

  const access = ['--username=postgres', '--auth=scram-sha-256', '--pwfile=password']
  await run('initdb', ['-D', 'data', '--encoding=UTF8', '--no-sync', ...access])
  if (withTls) {
    const certificate =
      'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout data/server.key -out data/server.crt'
    await promisify(execFile)(await programOrSkip('openssl'), certificate.split(' '), options)
  }
  const port = await freePort()
  const urlOf = (database) => `postgres://postgres:${password}@127.0.0.1:${port}/${database}`

  let server
  let databaseCount = 0
  const kill = () => server.kill('SIGQUIT')

  async function start() {
    // No test cuts the machine's power, and flushing hundreds of databases makes stopping slow.
    const args = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', '', '-c', 'fsync=off']
    server = spawn(program, [...args, '-c', `ssl=${withTls}`], {
      ...options,
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    process.once('exit', kill)
    await untilReady(server)
  }

  async function stop() {
    process.off('exit', kill)
    if (server.exitCode !== null || server.signalCode !== null) return
    await Promise.all([
      once(server, 'exit'),
      run('pg_ctl', ['stop', '-D', 'data', '--mode=fast', '--no-wait']),
    ])
  }

  await start()
  return {
    port,
    start,
    stop,
    /** The URL of a new, empty database. */
    async createDatabase() {
      const name = `test_${++databaseCount}`
      const client = new pg.Client(urlOf('postgres'))
      await client.connect()
      await client.query(`create database ${name}`).finally(() => client.end())
      return urlOf(name)
    },
    async remove() {
      await stop()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
