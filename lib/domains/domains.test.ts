import { afterEach, describe, expect, test, vi } from 'vitest'
import { backupLines, exportLines, importLines, restoreLines } from '../testing/backup'
import { bothDatabases } from '../testing/databases'
import { captureWarnings } from '../testing/log'
import { proofOf, serviceAt } from './testing/service'

const SHOP = 'shop.acme.test'
const DAY = 24 * 60 * 60 * 1000
const operator = { author: 'ops', isOperator: true }
const refused = (promise, code) => expect(promise).rejects.toMatchObject({ code })
const skipTime = (ms) => vi.useFakeTimers({ toFake: ['Date'] }).setSystemTime(Date.now() + ms)

afterEach(() => vi.useRealTimers())

describe.each(bothDatabases())('in $kind', ({ newUrl }) => {
  const service = async (options) => serviceAt(await newUrl(), options)

  test("a squatter's claim blocks nothing, and the owner's proof is no use to it", async () => {
    const { domains, dns, store, servedAs } = await service()
    const squatter = await domains.claim('globex', SHOP)
    const owner = await domains.claim('acme', 'https://Shop.Acme.test/')
    expect(owner).toMatchObject({ domain: SHOP, status: 'pending', served: false, created: true })
    expect(await domains.claim('acme', SHOP)).toMatchObject({ records: owner.records, created: false })
    expect(proofOf(squatter).value).not.toBe(proofOf(owner).value)
    expect((await domains.check('acme', SHOP)).status).toBe('pending')
    expect(await servedAs(SHOP)).toBeUndefined()

    await dns.set([proofOf(owner)])
    expect(await domains.check('globex', SHOP)).toMatchObject({
      status: 'pending',
      proof: { state: 'wrong' },
    })
    expect(await domains.check('acme', SHOP, { author: 'jo' })).toMatchObject({
      status: 'verified',
      served: true,
    })
    await domains.check('acme', SHOP)
    await domains.remove('globex', SHOP)
    expect(await servedAs(SHOP)).toBe('acme')
    expect(await store.get('acme')).toMatchObject({ revision: 2, author: 'jo', tenant: { domains: [SHOP] } })
    await store.verify()
  })

  test('a domain moves once its old proof is gone, and both histories say so', async () => {
    const { domains, dns, store, prove, servedAs } = await service()
    const old = await prove('acme', SHOP)
    await domains.setPrimary('acme', SHOP, operator)
    const proof = proofOf(await domains.claim('globex', SHOP))
    await dns.set([proof, proofOf(old)])
    expect(await domains.check('globex', SHOP)).toMatchObject({ status: 'pending', heldBy: 'proof' })
    await dns.set([])
    expect(await domains.check('acme', SHOP)).toMatchObject({
      status: 'verified',
      proof: { state: 'missing' },
    })
    expect(await servedAs(SHOP)).toBe('acme')

    await dns.set([proof])
    expect((await domains.check('globex', SHOP, { author: 'sam' })).status).toBe('verified')
    expect(await servedAs(SHOP)).toBe('globex')
    const [lost, gained] = [await store.get('acme'), await store.get('globex')]
    expect(lost).toMatchObject({ author: 'domain check', moved: { domain: SHOP, direction: 'out' } })
    expect(lost.tenant).toEqual({ name: 'Acme', domains: [] })
    expect(gained).toMatchObject({ author: 'sam', moved: { domain: SHOP, direction: 'in' } })
    expect(await domains.list('acme')).toEqual([])
  })

  test('a move that cannot finish takes nothing from the old tenant', async () => {
    const { domains, dns, store, prove } = await service()
    await prove('acme', SHOP)
    await dns.set([proofOf(await domains.claim('globex', SHOP))])
    await store.put('globex', {
      name: 'Globex',
      domains: Array.from({ length: 100 }, (_, n) => `d${n}.test`),
    })
    await refused(domains.check('globex', SHOP), 'too-many-domains')
    expect(await store.get('acme')).toMatchObject({ revision: 2, tenant: { domains: [SHOP] } })
  })

  test('checks on two instances at once give the domain to one tenant, in one revision', async () => {
    const { domains, dns, store, newInstance } = await service()
    await dns.set([proofOf(await domains.claim('acme', SHOP)), proofOf(await domains.claim('globex', SHOP))])
    const instances = [domains, newInstance().domains]
    await Promise.all(instances.flatMap((one) => [one.check('acme', SHOP), one.check('globex', SHOP)]))
    const states = (await store.list()).tenants.map(({ revision, resolved }) => [revision, resolved.domains])
    expect(states.sort()).toEqual([
      [1, []],
      [2, [SHOP]],
    ])
  })

  test('only an operator can move or remove a domain that was set directly', async () => {
    const { domains, store, prove, servedAs } = await service()
    await store.put('acme', { name: 'Acme', domains: [SHOP, 'b.acme.test'] })
    expect(await domains.check('acme', SHOP)).toMatchObject({ status: 'direct', served: true })
    await refused(domains.remove('acme', SHOP), 'set-by-operator')
    expect(await domains.claim('acme', SHOP)).toMatchObject({ status: 'pending', served: true })
    await domains.remove('acme', SHOP)
    expect(await prove('globex', SHOP)).toMatchObject({ status: 'pending', heldBy: 'operator' })
    expect((await domains.check('globex', SHOP, operator)).heldBy).toBe('operator')
    expect(await servedAs(SHOP)).toBe('acme')

    expect((await prove('globex', SHOP, operator)).status).toBe('verified')
    await domains.remove('acme', 'b.acme.test', operator)
    expect([await servedAs(SHOP), await servedAs('b.acme.test')]).toEqual(['globex', undefined])

    // An operator's later choice stands, although the proof is still there.
    await store.put('globex', { name: 'Globex' })
    await store.put('acme', { name: 'Acme', domains: [SHOP] })
    expect((await domains.check('globex', SHOP)).heldBy).toBe('operator')
  })

  test('an operator who asks not to move a domain learns whose it is, and an editor does not', async () => {
    const { domains, store, prove, servedAs } = await service()
    await store.put('acme', { name: 'Acme', domains: [SHOP] })
    expect(await prove('globex', SHOP, { ...operator, move: false })).toMatchObject({ heldBy: 'operator' })
    expect(await servedAs(SHOP)).toBe('acme')
    expect(await domains.list('globex', operator)).toMatchObject([{ servedFor: 'acme' }])
    expect((await domains.list('globex'))[0]).not.toHaveProperty('servedFor')
  })

  test('a primary domain stops getting redirects once it points elsewhere, and not when DNS is silent', async () => {
    const { domains, dns, theming, prove } = await service()
    const { records } = await prove('acme', SHOP)
    await dns.set(records)
    await domains.setPrimary('acme', SHOP)
    expect(await domains.checkPrimaries()).toEqual([])
    await dns.stop()
    expect(await domains.checkPrimaries()).toEqual([])

    await dns.set([{ type: 'A', name: SHOP, value: '192.0.2.9' }])
    expect(await domains.checkPrimaries()).toEqual([SHOP])
    expect(await domains.get('acme', SHOP)).toMatchObject({ served: true, primary: false, wasPrimary: true })
    expect((await theming.getTenant('acme')).primaryDomain).toBeUndefined()
  })

  test("an apex brings its www, unless that is another tenant's", async () => {
    const { domains, prove, servedAs } = await service()
    await prove('acme', 'acme.test')
    expect(await servedAs('www.acme.test')).toBe('acme')
    await prove('globex', 'www.acme.test')
    expect([await servedAs('acme.test'), await servedAs('www.acme.test')]).toEqual(['acme', 'globex'])
    expect((await domains.get('acme', 'acme.test')).records.map(({ type }) => type)).toEqual(['TXT', 'A'])
  })

  test('a restore keeps the domains, a stale write costs no new record, and deleting frees them', async () => {
    const { domains, store, prove, servedAs } = await service()
    await domains.claim('acme', SHOP)
    await refused(domains.setPrimary('acme', SHOP), 'not-served')
    const { records } = await prove('acme', SHOP)
    await domains.setPrimary('acme', SHOP, operator)
    await store.restore('acme', 1)
    expect((await store.get('acme')).resolved).toMatchObject({ domains: [SHOP], primaryDomain: SHOP })
    await expect(store.put('acme', { name: 'Acme', primaryDomain: SHOP })).rejects.toThrow('primaryDomain')

    await store.put('acme', { name: 'Acme' })
    expect(await domains.list('acme')).toMatchObject([{ status: 'pending', detached: true, records }])
    expect(await servedAs(SHOP)).toBeUndefined()
    expect(await domains.check('acme', SHOP)).toMatchObject({ status: 'verified', primary: false })

    await store.delete('acme')
    await refused(domains.list('acme'), 'not-found')
    await store.put('acme', { name: 'Another Acme' })
    await refused(domains.check('acme', SHOP), 'no-claim')
  })

  test('claims are limited and expire, and checks are limited across instances', async () => {
    const { domains, store, newInstance, prove } = await service()
    await prove('acme', SHOP)
    for (let n = 0; n < 20; n++) await domains.claim('acme', `d${n}.acme.test`)
    await refused(domains.claim('acme', 'more.acme.test'), 'too-many-claims')

    skipTime(8 * DAY)
    expect(await domains.list('acme')).toMatchObject([{ domain: SHOP, status: 'verified' }])
    await refused(domains.check('acme', 'd0.acme.test'), 'no-claim')
    await domains.claim('acme', 'more.acme.test')

    const instances = [domains, newInstance().domains]
    for (let n = 0; n < 8; n++) await instances[n % 2].check('acme', SHOP)
    await (await store.tables()).updateTable('tincture_domain_checks').set({ count: 59 }).execute()
    await domains.check('acme', SHOP)
    for (const one of instances) await refused(one.check('acme', SHOP), 'too-many-checks')
    await prove('globex', 'globex.test')
    skipTime(60_000)
    await domains.check('acme', SHOP)
  })

  test('a backup and an export carry claims and moves', async () => {
    const { url, domains, dns, prove } = await service()
    await prove('globex', SHOP)
    await prove('acme', SHOP)
    const pending = await domains.claim('globex', 'a.globex.test')
    for (const [save, load] of [
      [backupLines, restoreLines],
      [exportLines, importLines],
    ]) {
      const [lines, copyUrl] = [await save(url), await newUrl()]
      await load(copyUrl, lines)
      expect(await save(copyUrl)).toEqual(lines)
      const copy = await serviceAt(copyUrl, { dnsServers: dns.address })
      expect((await copy.store.get('globex')).moved).toEqual({ domain: SHOP, direction: 'out' })
      expect(await copy.domains.get('acme', SHOP)).toMatchObject({
        status: 'verified',
        proof: { state: 'found' },
      })
      await dns.set([proofOf(pending)])
      expect((await copy.domains.check('globex', 'a.globex.test')).status).toBe('verified')
    }
  })

  describe('the hook', () => {
    async function withHook() {
      const host = { events: [], failure: undefined, gate: undefined }
      async function onChange({ type, domain, tenant }) {
        await host.gate?.()
        if (host.failure) throw new Error(host.failure)
        host.events.push(`${type} ${domain} ${tenant}`)
      }
      return { ...(await service({ onChange })), host, heard: () => host.events.splice(0).sort() }
    }

    test('hears of a domain and its www as they go live, point here, move and go, whoever writes', async () => {
      const { domains, dns, store, prove, heard } = await withHook()
      await domains.claim('acme', 'acme.test')
      await domains.check('acme', 'acme.test')
      expect(heard()).toEqual([])
      const { records } = await prove('acme', 'acme.test')
      expect(heard()).toEqual(['live acme.test acme', 'live www.acme.test acme'])
      await domains.check('acme', 'acme.test')
      expect(heard()).toEqual([])
      await dns.set(records)
      await domains.check('acme', 'acme.test')
      expect(heard()).toEqual(['live acme.test acme', 'live www.acme.test acme'])
      await prove('globex', 'acme.test')
      expect(heard()).toEqual(['live acme.test globex', 'live www.acme.test globex'])

      await store.put('acme', { name: 'Acme', domains: ['www.acme.test'] })
      await domains.sync('acme')
      expect(heard()).toEqual(['live www.acme.test acme'])
      await domains.remove('globex', 'acme.test')
      expect(heard()).toEqual(['live www.acme.test acme', 'removed acme.test globex'])
      await store.delete('acme')
      await prove('globex', 'a.globex.test')
      expect(heard()).toEqual(['live a.globex.test globex', 'removed www.acme.test acme'])
      expect([await domains.sync(), heard()]).toEqual([[], []])
    })

    test('shows a failure, on removal too, and is tried again at the next check and then less often', async () => {
      captureWarnings()
      const { domains, prove, servedAs, host, heard } = await withHook()
      host.failure = 'Out of quota.'
      expect(await prove('acme', SHOP)).toMatchObject({ status: 'verified', hostError: 'Out of quota.' })
      host.failure = undefined
      expect((await domains.check('acme', SHOP)).hostError).toBeUndefined()

      host.failure = 'Down.'
      await domains.remove('acme', SHOP)
      expect(await servedAs(SHOP)).toBeUndefined()
      expect(await domains.list('acme')).toMatchObject([{ status: 'removed', hostError: 'Down.' }])
      expect(await domains.sync()).toEqual([{ domain: SHOP, error: 'Down.' }])
      for (const minutes of [1, 2, 4]) {
        skipTime(minutes * 60_000 - 5000)
        expect(await domains.sync()).toEqual([])
        skipTime(6000)
        expect(await domains.sync()).toHaveLength(1)
      }
      host.failure = undefined
      expect((await domains.check('acme', SHOP)).hostError).toBe('Down.')
      skipTime(9 * 60_000)
      expect(await domains.check('acme', SHOP)).toMatchObject({ status: 'removed', hostError: undefined })
      expect([await domains.list('acme'), heard()]).toEqual([
        [],
        [`live ${SHOP} acme`, `removed ${SHOP} acme`],
      ])
    })

    test('must have succeeded, and the domain must point here now, before an editor makes it primary', async () => {
      captureWarnings()
      const { domains, dns, prove, host } = await withHook()
      host.failure = 'Out of quota.'
      const { records } = await prove('acme', SHOP)
      await dns.set(records)
      await refused(domains.setPrimary('acme', SHOP), 'not-live')

      host.failure = undefined
      await dns.set([{ type: 'A', name: SHOP, value: '192.0.2.9' }])
      await refused(domains.setPrimary('acme', SHOP), 'not-live')
      await dns.set(records)
      await domains.setPrimary('acme', SHOP)
      expect((await domains.get('acme', SHOP)).primary).toBe(true)
    })

    test('hears last of a removal that another instance makes during a call', async () => {
      const { newInstance, prove, host } = await withHook()
      host.gate = async () => {
        host.gate = undefined
        await newInstance().domains.remove('acme', SHOP)
      }
      await prove('acme', SHOP)
      expect(host.events).toEqual([`live ${SHOP} acme`, `removed ${SHOP} acme`])
    })
  })
})
