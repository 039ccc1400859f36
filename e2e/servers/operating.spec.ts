import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join as joinPath } from 'node:path'
import { expect, test } from '@playwright/test'
import pg from 'pg'
import { freePort } from '../../lib/testing/port'
import { startPostgres } from '../../lib/testing/postgres'
import { programOrSkip } from '../../lib/testing/programs'
import { startInstance } from '../support/instance'
import { send } from '../support/sites'
import { addMember, ask, cookieOf, OPERATOR, PASSWORD } from '../support/studio'

const cleanups = []
test.afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
})

async function start(env) {
  const app = await startInstance(env)
  cleanups.push(app.stop)
  return app
}

async function newPostgres() {
  const postgres = await startPostgres()
  cleanups.push(postgres.remove)
  return { ...postgres, url: await postgres.createDatabase() }
}

async function runSql(url, text) {
  const client = new pg.Client(url)
  await client.connect()
  await client.query(text).finally(() => client.end())
}

const tincture = (args, input) =>
  execFileSync(process.execPath, ['bin/tincture.mjs', ...args], { input, stdio: 'pipe' })

test("SIGTERM to npm stops the server before npm exits, and leaves SQLite's main file whole", async () => {
  test.skip(process.platform === 'win32', 'Windows has no signals.')
  const folder = mkdtempSync(joinPath(tmpdir(), 'tincture-npm-'))
  const [port, path] = [await freePort(), joinPath(folder, 'a.db')]
  const env = { ...process.env, PORT: port, DATABASE_URL: `file:${path}`, ROOT_DOMAIN: '', DEMO_TENANTS: '' }
  // In a group of its own, so that a server which outlives npm can still be ended.
  const npm = spawn('npm', ['start'], { env, detached: true, stdio: 'ignore' })
  cleanups.push(() => {
    try {
      process.kill(-npm.pid, 'SIGKILL')
    } catch {}
    rmSync(folder, { recursive: true })
  })
  const health = () =>
    send(`http://localhost:${port}/api/health`).then(
      ({ status }) => status,
      ({ code }) => code,
    )
  await expect.poll(health, { timeout: 50_000 }).toBe(200)

  npm.kill('SIGTERM')
  await once(npm, 'exit')
  expect(await health()).toBe('ECONNREFUSED')
  expect(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0).toBe(0)
  expect(String(tincture(['tenants', 'get', 'acme', '--database', `file:${path}`]))).toContain('Acme')
})

test('settings as people type them are understood', async () => {
  const app = await start({
    ROOT_DOMAIN: '"https://*.example.test/", localhost',
    TRUST_PROXY: 'disabled\r',
    DEMO_TENANTS: 'none',
    OPERATOR_TOKEN: '"short"',
  })
  expect(app.output()).toContain(`http://example.test:${app.port}/studio/join/`)
  expect(app.output()).toContain('OPERATOR_TOKEN is short')
  const bearer = { authorization: 'Bearer short' }
  await ask(app, 'PUT', '/api/tenants/only', { name: 'Only' }, bearer)
  expect((await ask(app, 'GET', '/api/tenants', undefined, bearer)).json.total).toBe(1)
  const headers = { 'x-forwarded-host': 'nobody.example.test' }
  expect((await send(`http://only.example.test:${app.port}/`, { headers })).tenant).toBe('only')
})

test('a backup of SQLite restores over a damaged PostgreSQL, whose health and log had said so', async () => {
  const { url } = await newPostgres()
  const [old, app] = await Promise.all([start(), start({ DATABASE_URL: url })])
  await addMember(old, OPERATOR)
  await ask(old, 'PUT', '/api/tenants/acme', { name: 'Moved' })
  const health = () => ask(app, 'GET', '/api/health')

  await runSql(url, "delete from tincture_revisions where tenant_id = 'globex'")
  await expect.poll(health, { timeout: 40_000 }).toMatchObject({
    status: 503,
    json: { status: 'damaged' },
    text: expect.not.stringContaining('globex'),
  })
  expect(app.output()).toContain('The current revision is missing for "globex".')
  await app.stop()

  tincture(
    ['restore', '-', '--replace', '--database', url],
    tincture(['backup', '--database', old.databaseUrl]),
  )
  const restored = await start({ DATABASE_URL: url })
  expect((await ask(restored, 'GET', '/api/health')).status).toBe(200)
  expect(restored.output()).not.toContain('/studio/join/')
  const signedIn = await ask(
    restored,
    'POST',
    '/api/studio/session',
    { email: OPERATOR, password: PASSWORD },
    {},
  )
  expect((await ask(restored, 'GET', '/api/tenants/acme', undefined, cookieOf(signedIn))).json.name).toBe(
    'Moved',
  )
})

test('health says when a pg_dump was loaded over the tables, and when the database takes no writes', async () => {
  const postgres = await newPostgres()
  const started = await postgres.createDatabase()
  const [old, app] = await Promise.all([postgres.url, started].map((DATABASE_URL) => start({ DATABASE_URL })))
  await addMember(old, OPERATOR)
  const pgDump = await programOrSkip('pg_dump')
  execFileSync(joinPath(dirname(pgDump), 'psql'), [started], {
    input: execFileSync(pgDump, [postgres.url]),
    stdio: 'pipe',
  })
  const healthOf = (one) =>
    expect.poll(async () => (await ask(one, 'GET', '/api/health')).json, { timeout: 20_000 })
  await healthOf(app).toMatchObject({ status: 'damaged' })

  await runSql(started, 'alter system set default_transaction_read_only = on')
  await runSql(started, 'select pg_reload_conf()')
  await healthOf(old).toMatchObject({ status: 'unavailable', message: expect.stringContaining('no writes') })
})

test('a role that cannot create tables stops the start', async () => {
  const postgres = await newPostgres()
  const url = Object.assign(new URL(postgres.url), { username: 'limited' })
  await runSql(
    postgres.url,
    `create role limited login password '${url.password}'; revoke create on schema public from public`,
  )
  await expect(start({ DATABASE_URL: url.href })).rejects.toThrow(/code 1[^]*role in DATABASE_URL/)
})
