import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { backupLines, restoreLines } from '../testing/backup'
import { bothDatabases } from '../testing/databases'
import { folderWith } from '../testing/folder'
import { studioOn } from './testing/studio'

const [sqlite, postgres] = bothDatabases()
const fixture = (path) => readFileSync(new URL(path, import.meta.url))
const operator = { email: 'operator@example.test' }
const editor = { email: 'editor@acme.test', tenantId: 'acme' }

async function memberAfterSignIn(studio, { email }, password) {
  return studio.memberWith((await studio.signIn(email, password)).cookie)
}

describe.each([
  [sqlite.kind, postgres.kind, sqlite, postgres],
  [postgres.kind, sqlite.kind, postgres, sqlite],
])('a backup of %s, restored into %s', (_, __, source, target) => {
  test('brings back members, passwords and invitations, whether or not the app started there first', async () => {
    const url = await source.newUrl()
    const original = studioOn(url)
    for (const person of [operator, editor]) await original.join((await original.invite(person)).json.url)
    const invitation = (await original.invite({ email: 'invited@example.test' })).json.url
    const backup = await backupLines(url)

    const [fresh, started] = [await target.newUrl(), await target.newUrl()]
    const earlier = studioOn(started)
    await earlier.join((await earlier.invite({ email: 'stranger@example.test' })).json.url)
    await restoreLines(fresh, backup)
    await restoreLines(started, backup, { replace: true })

    for (const studio of [studioOn(fresh), studioOn(started)]) {
      expect(await memberAfterSignIn(studio, operator)).toEqual(operator)
      expect(await memberAfterSignIn(studio, editor)).toEqual(editor)
      expect((await studio.join(invitation)).status).toBe(204)
    }
    expect((await studioOn(started).signIn('stranger@example.test')).status).toBe(401)
  })
})

// These files stand for people's data. When a release cannot open them, fix the release.
test.each(
  [
    ['version 2 of a backup', sqlite, () => String(fixture('../store/fixtures/v2.ndjson')).split('\n')],
    ['version 2 of a backup', postgres, () => String(fixture('../store/fixtures/v2.ndjson')).split('\n')],
    [
      "a backup of release 0.1's database, taken before the upgrade",
      postgres,
      () => backupLines(`file:${folderWith({ 'v1.db': fixture('fixtures/v1.sqlite') })}/v1.db`),
    ],
  ].map(([what, database, read]) => ({ what, ...database, read })),
)('people sign in after $what is restored into $kind', async ({ newUrl, read }) => {
  const url = await newUrl()
  await restoreLines(url, await read())
  expect(await memberAfterSignIn(studioOn(url), editor, 'the editor’s password')).toEqual(editor)
})
