import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { appOn, TABLES } from '../../conformance/testing/app'
import { defineTheming } from '../../tenant/theming'
import { bothDatabases, instanceOf, poolAt } from '../../testing/databases'
import { startDns } from '../../testing/dns'
import { captureWarnings } from '../../testing/log'
import { createDomains } from '../domains'
import { proofOf } from '../testing/service'

const [sqlite, postgres] = bothDatabases()
const SHOP = 'shop.acme.test'
const operator = { isOperator: true }
const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code })

afterEach(() => vi.useRealTimers())

/** An app with the manual's table and loader. */
async function service(options) {
  const db = poolAt(await postgres.newUrl())
  await db.query(TABLES)
  const dns = await startDns()
  onTestFinished(dns.stop)
  const { loadTenant, domains: storage } = await appOn(db)
  const theming = defineTheming({ rootDomain: 'example.test', tenants: loadTenant })
  const newInstance = (own) =>
    createDomains(theming, { storage, dnsServers: dns.address, addresses: '192.0.2.1', ...options, ...own })
  const domains = newInstance()
  async function prove(id, domain, actor) {
    await dns.set([proofOf(await domains.claim(id, domain, actor))])
    return domains.check(id, domain, actor)
  }
  const servedAs = async (domain) => (await theming.getTenant({ domain }))?.id
  return { db, dns, theming, storage, domains, newInstance, prove, servedAs }
}

test('a domain is served as soon as it is proved, made primary, moved or removed, and leaves no row', async () => {
  const { domains, theming, storage, prove, servedAs } = await service()
  const primaryOf = async (id) => (await theming.getTenant(id)).primaryDomain
  await refused(domains.claim('nobody', SHOP), 'not-found')
  await refused(domains.claim('default', SHOP), 'not-found')
  await domains.claim('globex', SHOP)
  expect(await servedAs(SHOP)).toBeUndefined()
  expect(await prove('acme', SHOP)).toMatchObject({ status: 'verified' })
  expect(await servedAs(SHOP)).toBe('acme')
  expect(await domains.list('globex')).toMatchObject([{ domain: SHOP, status: 'pending', served: false }])

  await prove('acme', 'acme.test')
  for (const domain of ['acme.test', null, 'acme.test', SHOP]) {
    await domains.setPrimary('acme', domain, operator)
    expect(await primaryOf('acme')).toBe(domain ?? undefined)
  }
  await prove('globex', SHOP)
  expect([await servedAs(SHOP), await primaryOf('acme'), await primaryOf('globex')]).toEqual([
    'globex',
    undefined,
    undefined,
  ])
  await domains.remove('globex', SHOP)
  await domains.remove('acme', 'acme.test')
  expect([await servedAs(SHOP), await storage.list()]).toEqual([undefined, []])
})

test('two instances at once lose no claim, give a domain to one tenant, and leave one primary at most', async () => {
  const { db, domains, dns, newInstance } = await service()
  const other = newInstance()
  const claims = await Promise.all([domains.claim('acme', SHOP), other.claim('globex', SHOP)])
  await dns.set(claims.map(proofOf))
  const checks = await Promise.all([domains.check('acme', SHOP), other.check('globex', SHOP)])
  expect(checks.map(({ status, heldBy }) => [status, heldBy]).sort()).toEqual([
    ['pending', 'proof'],
    ['verified', undefined],
  ])

  await db.query("insert into domains (domain, tenant) values ('a.test', 'acme'), ('b.test', 'acme')")
  await Promise.all([
    domains.setPrimary('acme', 'a.test', operator),
    other.setPrimary('acme', 'b.test', operator),
  ])
  expect((await domains.list('acme')).filter(({ primary }) => primary).length).toBeLessThan(2)
})

test("a row that the app adds is an operator's, and outranks an operator's earlier claim", async () => {
  const { db, domains, dns, prove } = await service()
  await dns.set([proofOf(await domains.claim('globex', SHOP, operator))])
  await db.query("update domains set tenant = 'acme'")
  expect(await domains.list('acme')).toMatchObject([{ status: 'direct', served: true }])
  await refused(domains.remove('acme', SHOP), 'set-by-operator')
  expect((await domains.check('globex', SHOP)).heldBy).toBe('operator')
  expect((await prove('globex', SHOP, operator)).status).toBe('verified')
})

test('claims and checks are limited, even in a burst, and expired claims are deleted', async () => {
  const { domains, storage } = await service()
  await Promise.allSettled(Array.from({ length: 25 }, (_, n) => domains.claim('acme', `d${n}.acme.test`)))
  expect(await storage.list()).toHaveLength(20)
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 8 * 24 * 60 * 60 * 1000 })
  await domains.claim('acme', SHOP)
  expect(await storage.list()).toMatchObject([{ domain: SHOP }])

  await Promise.all(Array.from({ length: 60 }, () => domains.check('acme', SHOP)))
  await refused(domains.check('acme', SHOP), 'too-many-checks')
  vi.setSystemTime(Date.now() + 60_000)
  await domains.check('acme', SHOP)
})

test("the host hears of the app's own rows, of a removal that failed, and of a deleted tenant's domains", async () => {
  captureWarnings()
  const onChange = vi.fn()
  const heard = () =>
    onChange.mock.calls.splice(0).map(([{ type, domain, tenant }]) => `${type} ${domain} ${tenant}`)
  const { db, domains, storage, prove } = await service({ onChange })
  await db.query("insert into domains (domain, tenant) values ('app.globex.test', 'globex')")
  await prove('acme', SHOP)
  await domains.sync()
  expect(heard()).toEqual([`live ${SHOP} acme`, 'live app.globex.test globex'])

  onChange.mockRejectedValueOnce(new Error('Down.'))
  await domains.remove('acme', SHOP)
  expect(await domains.list('acme')).toMatchObject([{ status: 'removed', hostError: 'Down.' }])
  await db.query("delete from companies where slug = 'globex'")
  heard()
  expect(await domains.sync()).toEqual([])
  expect(heard().sort()).toEqual(['removed app.globex.test globex', `removed ${SHOP} acme`])
  expect(await storage.list()).toEqual([])
})

test('a row as it was first stored still opens', async () => {
  const { db, domains } = await service()
  const state = `{"owner":"acme","claims":[{"tenant":"acme","token":"0123abcd","expiresAt":"2026-01-08T00:00:00.000Z",
    "verifiedAt":"2026-01-01T00:00:00.000Z","lastCheck":{"pointing":{"state":"here","found":[]}}}],
    "host":{"tenant":"acme","state":"failed","error":"Down.","triedAt":"2026-01-01T00:00:00.000Z"}}`
  await db.query("insert into domains values ($1, 'acme', true, '{}', $2, 'v')", [SHOP, state])
  const claim = await domains.get('acme', SHOP)
  expect(claim).toMatchObject({
    status: 'verified',
    primary: true,
    pointing: { state: 'here' },
    hostError: 'Down.',
  })
  expect(proofOf(claim).value).toBe('tincture-verification=0123abcd')

  await db.query('update domains set state = left(state, 40)')
  await expect(domains.list('acme')).rejects.toThrow('Its column may be too short.')
})

test("the loader's plan decides who may change domains", async () => {
  const { storage } = await service()
  const tenants = async ({ id }) => ({ name: 'Free', allow: ['color'], id })
  const domains = createDomains(defineTheming({ tenants }), { storage })
  await refused(domains.claim('acme', SHOP), 'not-in-plan')
  expect(await storage.list()).toEqual([])
})

test('a faulty or missing storage is named', async () => {
  const { theming, storage, newInstance } = await service()
  const claimWith = (insert) => newInstance({ storage: { ...storage, insert } }).claim('acme', SHOP)
  await expect(claimWith(async () => ({ rowCount: 0 }))).rejects.toThrow('must return true')
  await expect(claimWith(() => false)).rejects.toThrow('checkStorage()')
  expect(() => createDomains(theming)).toThrow('needs "storage"')
  expect(() => createDomains(theming, { storage: { load() {}, list() {} } })).toThrow(
    'lacks insert, update, delete',
  )
  expect(() => createDomains(defineTheming({ tenants: {} }), { storage })).toThrow('nowhere to keep')
  const stored = defineTheming({ tenants: instanceOf(await sqlite.newUrl()) })
  expect(() => createDomains(stored, { storage })).toThrow('takes no "storage"')
})
