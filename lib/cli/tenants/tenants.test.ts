import { execFile } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { backupOf, importLines, manyTenants } from '../../testing/backup'
import { tincture } from '../../testing/cli'
import { bothDatabases, instanceOf } from '../../testing/databases'
import { folderWith } from '../../testing/folder'

const databases = bothDatabases()
const [sqlite] = databases
const acme = { name: 'Acme', domains: ['shop.acme.test'], brand: { color: '#e11d48' } }
const input = JSON.stringify(acme)
const on = (url) => (line, options) =>
  tincture(['tenants', ...line.split(' ')], { env: { DATABASE_URL: url, USER: 'ops' }, ...options })

describe.each(databases)('on $kind', ({ newUrl }) => {
  test('put, get and delete a tenant, by revision too', async () => {
    const url = await newUrl()
    const run = on(url)
    expect((await run('put acme - --if-revision 0', { input })).out).toBe(
      'Created acme, now at revision 1.\n',
    )
    const renamed = { input: '{"name":"Renamed"}' }
    expect((await run('put acme - --if-revision 1', renamed)).out).toBe('Updated acme, now at revision 2.\n')
    for (const line of ['put acme - --if-revision 1', 'delete acme --if-revision 1'])
      expect(await run(line, { input })).toMatchObject({
        code: 2,
        err: 'Tenant "acme" is now at revision 2.\n',
      })
    expect(JSON.parse((await run('get acme')).out)).toEqual({ name: 'Renamed' })
    expect(JSON.parse((await run('get acme --revision 1')).out)).toEqual(acme)
    expect((await run('get acme --revision 3')).err).toBe('Tenant "acme" has no revision 3.\n')
    expect((await instanceOf(url).get('acme')).author).toBe('cli:ops')
    expect((await run('delete acme')).out).toBe('Deleted acme.\n')
    expect(await run('get acme')).toMatchObject({ code: 2, err: 'There is no tenant "acme".\n' })
  })

  test('list pages through everything, as JSON or a table', async () => {
    const run = on(await newUrl())
    await run('import -', { input: backupOf({ ...manyTenants(600), acme }).join('\n') })
    expect(JSON.parse((await run('list --search TENANT')).out)).toHaveLength(600)
    expect(JSON.parse((await run('list')).out)[0]).toEqual({
      id: 'acme',
      name: 'Acme',
      domains: acme.domains,
      revision: 1,
    })
    expect((await run('list --search shop', { isTTY: true })).out).toBe(
      '  ID    NAME  REVISION  DOMAINS\n  acme  Acme  1         shop.acme.test\n',
    )
  })

  test('the real command reads .env files, and exits by itself', async () => {
    const url = await newUrl()
    const cwd = folderWith({
      '.env': 'DATABASE_URL=file:wrong.db\nROOT_DOMAIN=acme.test',
      '.env.local': `# Mine\nMINE="${url}"\nDATABASE_URL=\${MINE}`,
      'acme.json': input,
    })
    const put = (env) =>
      promisify(execFile)(
        process.execPath,
        [resolve('bin/tincture.mjs'), 'tenants', 'put', 'acme', 'acme.json'],
        {
          cwd,
          env: { PATH: process.env.PATH, ...env },
        },
      )
    await expect(put()).rejects.toThrow('acme.json:1: domains.0: "shop.acme.test" is within the root domain')
    await put({ ROOT_DOMAIN: 'example.test' })
    expect((await instanceOf(url).get('acme')).tenant).toEqual(acme)
  })
})

test('export writes a file that import reads, and a failed one leaves the last in place', async () => {
  const [from, to, folder] = [await sqlite.newUrl(), await sqlite.newUrl(), folderWith()]
  const [run, file] = [on(from), `${folder}/backup.ndjson`]
  await run('put acme -', { input })
  const { out, err } = await run('export')
  expect(err).toBe('Exported 1 tenant, 1 revision, 0 assets, 0 deleted ids.\n')
  await run(`export ${file}`)
  expect((await run(`export ${file} --database ${to}`)).err).toContain('There is no database at')
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['backup.ndjson'], out])
  expect((await run(`export ${from.slice(5)}`)).err).toContain('This is the database itself.')
  expect((await run(`export ${folder}/no/file`)).err).toContain('no/file: Cannot write here (ENOENT')

  expect((await run(`import ${file} --database ${to}`)).err).toMatch(/^Imported 1 tenant/)
  expect((await on(to)(`import ${file}`)).err).toContain(
    `${file}:2: Tenant "acme" already exists. Use --replace`,
  )
  expect((await on(to)(`import ${file} --replace`)).code).toBe(0)
  expect((await on(to)('export')).out).toBe(out)
})

test('long runs report progress, even when not on a terminal', async () => {
  const run = on(await sqlite.newUrl())
  let time = 0
  const now = vi.spyOn(performance, 'now').mockImplementation(() => (time += 2000))
  onTestFinished(() => now.mockRestore())
  const { err } = await run('import -', { input: backupOf(manyTenants(300)).join('\n') })
  expect(err).toMatch(/^Importing: 167 tenants.* so far\n.*Imported 300 tenants/s)
  expect((await run('export')).err).toMatch(/^Exporting: \d+ tenants.* so far\n.*Exported 300 tenants/s)
})

test.each([
  ['put acme -', 'stdin:3: brand.color: '],
  ['put www -', '"www" is reserved.'],
  ['import missing.ndjson', 'missing.ndjson: No such file.'],
  ['list', 'There is no database at'],
  ['get acme', 'There is no database at'],
  ['lst', 'Unknown action "lst". Did you mean "list"?'],
  ['put acme', '"put" takes ID FILE.'],
  ['delete acme --revision 1', '"delete" does not take --revision.'],
  ['get acme --revision x', '--revision takes a whole number, not "x".'],
  ['list --database=', '--database is empty.'],
])('tenants %s fails clearly, and creates no database', async (line, message) => {
  const url = await sqlite.newUrl()
  const { code, out, err } = await on(url)(line, { input: '{\n"name": "A",\n"brand": { "color": "nope" } }' })
  expect([code, out, existsSync(url.slice(5))]).toEqual([2, '', false])
  expect(err).toContain(message)
})

test('a name cannot reverse the rest of a line, in a table or in JSON', async () => {
  const url = await sqlite.newUrl()
  const name = 'A\u202eB'
  await importLines(url, backupOf({ a: { name } }))
  for (const [line, isTTY] of [
    ['list', true],
    ['list', false],
    ['get a', false],
  ])
    expect((await on(url)(line, { isTTY })).out).toMatch(/A(\ufffd|\\u202e)B/)
  expect(JSON.parse((await on(url)('get a')).out)).toEqual({ name })
})
