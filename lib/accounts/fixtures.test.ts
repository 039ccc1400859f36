import { readFileSync } from 'node:fs'
import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bothDatabases } from '../testing/databases'
import { folderWith } from '../testing/folder'
import { listPeople } from './members'
import { studioOn } from './testing/studio'

// Release 0.1.0 made these databases, and v1.json has the cookies and the link that it gave out. They stand for
// people's data: when a release cannot open them, fix the release.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))
const [, postgres] = bothDatabases()

const COPIES = {
  sqlite: async () => `file:${folderWith({ 'v1.db': fixture('v1.sqlite') })}/v1.db`,
  async postgres() {
    const url = await postgres.newUrl()
    const client = new pg.Client(url)
    await client.connect()
    await client.query(String(fixture('v1.postgres.sql'))).finally(() => client.end())
    return url
  },
}

describe.each(Object.keys(COPIES))("version 1 of the studio's tables in %s", (kind) => {
  const { madeAt, operatorCookie, editorCookie, invitation } = JSON.parse(fixture('v1.json'))[kind]

  async function open() {
    const url = await COPIES[kind]()
    // Sessions and links last a week.
    vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(madeAt) + 60_000 })
    onTestFinished(() => vi.useRealTimers())
    return studioOn(url)
  }

  test('opens with its people, their sessions, their passwords and the pending invitation', async () => {
    const studio = await open()
    const db = await studio.accounts.database()
    expect(await listPeople(db, 'acme')).toEqual([{ email: 'editor@acme.test' }])
    expect(await listPeople(db, null)).toEqual([
      { email: 'invited@example.test', invitedUntil: expect.any(String) },
      { email: 'operator@example.test' },
    ])

    const operator = { email: 'operator@example.test' }
    const editor = { email: 'editor@acme.test', tenantId: 'acme' }
    expect(await studio.memberWith(operatorCookie)).toEqual(operator)
    expect(await studio.memberWith(editorCookie)).toEqual(editor)

    const signedInAs = async (answer) => studio.memberWith((await answer).cookie)
    expect(await signedInAs(studio.signIn(operator.email, 'the operator’s password'))).toEqual(operator)
    expect(await signedInAs(studio.signIn(editor.email, 'the editor’s password'))).toEqual(editor)
    expect((await studio.signIn(editor.email, 'the operator’s password')).status).toBe(401)
    expect(await signedInAs(studio.join(invitation))).toEqual({ email: 'invited@example.test' })
  })

  test('hashes its sessions, and withdraws an invitation of unknown origin when an operator is removed', async () => {
    const studio = await open()
    const sessions = await (
      await studio.accounts.database()
    )
      .selectFrom('studio_sessions')
      .selectAll()
      .execute()
    expect(sessions).toHaveLength(2)
    expect(JSON.stringify(sessions)).not.toContain(operatorCookie.split(/[=.]/)[1])

    await studio.remove({ email: 'operator@example.test' })
    expect((await studio.join(invitation)).status).toBe(404)
  })
})
