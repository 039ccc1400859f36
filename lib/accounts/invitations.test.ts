import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { bothDatabases } from '../testing/databases'
import { captureWarnings } from '../testing/log'
import { createLink } from './links'
import { listPeople } from './people'
import { makeHashesCheap } from './testing/cheap-hashes'
import { PASSWORD, studioOn } from './testing/studio'
import { verifyAccounts } from './verify'

const JO = 'jo@example.test'
const OTHER_PASSWORD = 'another long password'
const databases = bothDatabases()
beforeEach(makeHashesCheap)

/** A studio where Jo edits these tenants, and is signed in with `cookie`. */
async function open({ newUrl }, ...tenantIds) {
  const studio = studioOn(await newUrl())
  const createTenant = (id) => studio.store.put(id, { name: id }, { author: 'test' })
  await createTenant('globex')
  const linkTo = async (tenantId, more) => (await studio.invite({ email: JO, tenantId, ...more })).json.url
  let cookie
  for (const id of tenantIds) ({ cookie } = await studio.join(await linkTo(id)))
  const tenantsWith = async (given) => (await studio.memberWith(given))?.tenantIds
  return { ...studio, db: await studio.accounts.database(), cookie, createTenant, linkTo, tenantsWith }
}

describe.each(databases)('on $kind', (database) => {
  test("an invitation to a second tenant takes the account's password, and sets none", async () => {
    const { cookie, linkTo, join, tenantsWith, db } = await open(database, 'acme')
    const link = await linkTo('globex')
    expect(await join(link, JO, OTHER_PASSWORD)).toMatchObject({ status: 401, cookies: [] })
    expect(await tenantsWith(cookie)).toEqual(['acme'])

    expect((await join(link)).status).toBe(204)
    expect(await tenantsWith(cookie)).toEqual(['acme', 'globex'])
    expect(await listPeople(db, 'globex')).toMatchObject([
      { email: JO, hasJoined: true, otherTenantIds: ['acme'] },
    ])
    expect((await join(link)).status).toBe(404)
  })

  test('of two invitations to a new address, only one sets the password, even when both are used at once', async () => {
    const { linkTo, join, tenantsWith } = await open(database)
    const [toAcme, toGlobex] = [await linkTo('acme'), await linkTo('globex')]
    const answers = await Promise.all([join(toAcme, JO, PASSWORD), join(toGlobex, JO, OTHER_PASSWORD)])
    const winner = answers.findIndex(({ status }) => status === 204)
    expect(await tenantsWith(answers[winner].cookie)).toEqual([['acme', 'globex'][winner]])
    expect(answers[1 - winner]).toMatchObject({ status: expect.toBeOneOf([401, 422]), cookies: [] })

    const { cookie } = await (winner ? join(toAcme, JO, OTHER_PASSWORD) : join(toGlobex, JO, PASSWORD))
    expect(await tenantsWith(cookie)).toEqual(['acme', 'globex'])
  })

  test('a removal takes one tenant, and the last one takes the account', async () => {
    const { cookie, remove, useTenant, memberWith, signIn } = await open(database, 'acme', 'globex')
    await remove({ email: JO, tenantId: 'acme' })
    const refused = await useTenant('acme', cookie)
    expect([refused.status, refused.json.code]).toEqual([403, undefined])
    expect((await useTenant('globex', cookie)).status).toBe(204)
    expect((await remove({ email: JO })).status).toBe(404)

    await remove({ email: JO, tenantId: 'globex' })
    expect(await memberWith(cookie)).toBeUndefined()
    expect((await signIn(JO)).json.error).toBe('wrong-password')
  })

  test('a deleted tenant is said to be gone, to its editor alone, and its id brings nothing back', async () => {
    const { cookie, store, createTenant, useTenant, signIn, invite } = await open(database, 'acme', 'globex')
    await store.delete('acme')
    await createTenant('acme')
    expect(await useTenant('acme', cookie)).toMatchObject({ status: 403, json: { code: 'tenant-deleted' } })
    expect((await useTenant('globex', cookie)).status).toBe(204)

    await store.delete('globex')
    expect(await useTenant('acme', cookie)).toMatchObject({ status: 401, json: { code: 'tenant-deleted' } })
    expect((await invite({ email: 'friend@example.test' }, { cookie })).status).toBe(401)
    expect(await signIn(JO)).toMatchObject({ status: 403, json: { code: 'tenant-deleted' }, cookies: [] })
    expect(await signIn(JO, 'a guess')).toEqual(await signIn('nobody@example.test', 'a guess'))
  })
})

const [sqlite] = databases

describe('a forgotten password', () => {
  test("is reset by inviting a tenant's editor again, until they join another", async () => {
    const { cookie, linkTo, join, tenantsWith } = await open(sqlite, 'acme')
    const reset = await join(await linkTo('acme'), JO, OTHER_PASSWORD)
    expect([await tenantsWith(cookie), await tenantsWith(reset.cookie)]).toEqual([undefined, ['acme']])

    const unused = await linkTo('acme')
    await join(await linkTo('globex'), JO, OTHER_PASSWORD)
    expect((await join(unused)).status).toBe(404)
  })

  test('must be asked for by name where the link would open other tenants, which are kept', async () => {
    const { cookie, invite, linkTo, join, tenantsWith } = await open(sqlite, 'acme', 'globex')
    expect((await invite({ email: JO, tenantId: 'acme' })).json.message).toContain(
      'already edits "acme" and "globex"',
    )
    const asked = { resetPassword: true }
    expect((await invite({ email: 'new@example.test', tenantId: 'acme', ...asked })).status).toBe(404)

    const [link, spare] = [await linkTo('acme', asked), await linkTo('globex', asked)]
    const reset = await join(link, JO, OTHER_PASSWORD)
    expect([await tenantsWith(cookie), await tenantsWith(reset.cookie)]).toEqual([
      undefined,
      ['acme', 'globex'],
    ])
    expect((await join(spare)).status).toBe(404)
  })
})

test('no link makes an editor an operator', async () => {
  const { join, memberWith, db } = await open(sqlite)
  // As release 0.1 could make it, beside an invitation to a tenant.
  const { path: asOperator } = await createLink(db, 'invitation', { email: JO, tenantId: null })
  const { path: asEditor } = await createLink(db, 'invitation', { email: JO, tenantId: 'acme' })
  const { cookie } = await join(asEditor)
  for (const link of [asOperator, (await createLink(db, 'recovery')).path])
    expect(await join(link, JO)).toMatchObject({ status: 422, cookies: [] })
  expect(await memberWith(cookie)).toEqual({ email: JO, tenantIds: ['acme'] })
})

test.each([
  [null, 'acme', 'already invited as an operator'],
  ['acme', null, 'already invited as an editor of "acme"'],
])('an address that is invited to %s is not invited to %s too', async (first, second, message) => {
  const { linkTo, invite } = await open(sqlite)
  await linkTo(first)
  expect((await invite({ email: JO, tenantId: second })).json.message).toContain(message)
})

test('an invitation that expires stays on the list, and can be sent again', async () => {
  const { linkTo, join, db } = await open(sqlite)
  const old = await linkTo('acme')
  onTestFinished(() => vi.useRealTimers())
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 8 * 24 * 60 * 60 * 1000 })
  await createLink(db, 'recovery')
  expect(await listPeople(db, 'acme')).toMatchObject([{ email: JO, hasJoined: false, hasExpired: true }])
  expect((await join(old)).status).toBe(404)
  await linkTo('acme')
  expect(await listPeople(db, 'acme')).toMatchObject([{ email: JO, hasExpired: false }])
})

test("an operator's row names those whose invitations would end with them", async () => {
  const { cookie, invite, remove, db } = await open(sqlite, null)
  await invite({ email: 'sam@example.test', tenantId: 'acme' }, { cookie })
  await invite({ email: 'kim@example.test', tenantId: 'acme' })
  expect(await listPeople(db, null)).toMatchObject([{ email: JO, invitees: ['sam@example.test'] }])
  await remove({ email: JO })
  expect(await listPeople(db, 'acme')).toMatchObject([{ email: 'kim@example.test' }])
})

test('accounts that arrived without their passwords are damage', async () => {
  captureWarnings()
  const { db } = await open(sqlite, 'acme')
  await verifyAccounts(db)
  await db.deleteFrom('studio_passwords').execute()
  await expect(verifyAccounts(db)).rejects.toMatchObject({
    code: 'corrupt',
    message: expect.stringContaining('pg_dump'),
  })
})

test('a former editor starts afresh when invited, and their old session gains nothing', async () => {
  const { cookie, store, linkTo, join, tenantsWith } = await open(sqlite, 'acme')
  await store.delete('acme')
  const joined = await join(await linkTo('globex'), JO, OTHER_PASSWORD)
  expect([await tenantsWith(cookie), await tenantsWith(joined.cookie)]).toEqual([undefined, ['globex']])
})

test("a former editor's account is deleted after 90 days, and nobody else's", async () => {
  const { store, invite, join, signIn, db } = await open(sqlite, 'acme')
  for (const person of [{ email: 'a@example.test' }, { email: 'b@example.test', tenantId: 'globex' }])
    await join((await invite(person)).json.url)
  await store.delete('acme')
  onTestFinished(() => vi.useRealTimers())
  const statuses = []
  for (const days of [0, 89, 2]) {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + days * 24 * 60 * 60 * 1000 })
    statuses.push((await signIn(JO)).status)
  }
  expect(statuses).toEqual([403, 403, 401])
  expect(await db.selectFrom('studio_users').select('email').execute()).toHaveLength(2)
})
