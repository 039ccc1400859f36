import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../testing/folder'
import { partlySilent, proofOf, serviceAt } from '../testing/service'

const service = (options) => serviceAt(`file:${join(folderWith(), 'test.db')}`, options)
const cname = (name, value) => ({ type: 'CNAME', name, value })
const a = (name, value) => ({ type: 'A', name, value })
const SHOP = 'shop.acme.test'

test('a subdomain gets a CNAME, and an apex gets addresses and a www', async () => {
  const { domains } = await service({ cname: 'sites.example.test', addresses: '192.0.2.1, 2001:db8::1' })
  const value = expect.stringMatching(/^tincture-verification=[\da-f]{32}$/)
  expect((await domains.claim('acme', 'shop.acme.co.uk')).records).toEqual([
    { type: 'TXT', name: '_tincture.shop.acme.co.uk', host: '_tincture.shop', value },
    { type: 'CNAME', name: 'shop.acme.co.uk', host: 'shop', value: 'sites.example.test' },
  ])
  expect((await domains.claim('acme', 'acme.co.uk')).records).toEqual([
    { type: 'TXT', name: '_tincture.acme.co.uk', host: '_tincture', value },
    { type: 'A', name: 'acme.co.uk', host: '@', value: '192.0.2.1' },
    { type: 'AAAA', name: 'acme.co.uk', host: '@', value: '2001:db8::1' },
    { type: 'CNAME', name: 'www.acme.co.uk', host: 'www', value: 'sites.example.test' },
  ])
})

test("with no target settings, an apex gets the addresses of the tenant's subdomain, or else an ALIAS", async () => {
  const { domains, dns } = await service({ addresses: '' })
  const [, alias] = (await domains.claim('acme', 'acme.test')).records
  expect(alias).toMatchObject({ type: 'ALIAS', value: 'acme.example.test' })
  await dns.set([a('acme.example.test', '192.0.2.7'), a('acme.test', '192.0.2.7')])
  const { records, pointing, www } = await domains.check('acme', 'acme.test')
  expect([records[1].value, pointing.state, www.state]).toEqual(['192.0.2.7', 'here', 'missing'])
})

test('the proof is found as DNS panels store it, and near misses are told apart', async () => {
  const { domains, dns } = await service()
  const proof = proofOf(await domains.claim('acme', SHOP))
  const { name, value } = proof
  const check = async (...records) => (await dns.set(records), domains.check('acme', SHOP))

  for (const [expected, ...records] of [
    [{ state: 'missing' }],
    [{ state: 'missing' }, { ...proof, name: SHOP }],
    [{ state: 'missing' }, cname(name, 'loop.other.test')],
    [{ state: 'wrong' }, { ...proof, value: value.slice(0, -1) }, { ...proof, value: `${value}0` }],
    [
      { state: 'misplaced', found: [`${name}.acme.test`] },
      { ...proof, name: `${name}.acme.test` },
    ],
    [
      { state: 'misplaced', found: [`${name}.${SHOP}`] },
      { ...proof, name: `${name}.${SHOP}` },
    ],
  ])
    expect(await check(...records)).toMatchObject({ status: 'pending', proof: expected })

  const others = Array.from({ length: 30 }, (_, n) => ({ ...proof, value: `other=${n}${'x'.repeat(200)}` }))
  for (const records of [
    [{ ...proof, value: [value.slice(0, 30), value.slice(30)] }],
    [{ ...proof, value: ['v=spf1 -all', value] }],
    [{ ...proof, value: ` "${value}" ` }],
    [...others, proof],
    [
      cname(name, 'one.other.test'),
      cname('one.other.test', 'two.other.test'),
      { ...proof, name: 'two.other.test' },
    ],
  ])
    expect(await check(...records)).toMatchObject({ status: 'verified', proof: { state: 'found' } })
})

test('says where a domain points', async () => {
  const { domains, dns, prove } = await service()
  await prove('acme', SHOP)
  for (const [state, found, ...records] of [
    ['missing', []],
    ['here', ['acme.example.test'], cname(SHOP, 'acme.example.test')],
    [
      'here',
      ['lb.acme.test', 'globex.example.test'],
      cname(SHOP, 'lb.acme.test'),
      cname('lb.acme.test', 'globex.example.test'),
    ],
    ['here', ['lb.acme.test', '192.0.2.1'], cname(SHOP, 'lb.acme.test'), a('lb.acme.test', '192.0.2.1')],
    [
      'elsewhere',
      ['old.host.test', '192.0.2.9'],
      cname(SHOP, 'old.host.test'),
      a('old.host.test', '192.0.2.9'),
    ],
    ['elsewhere', ['2001:db8::9'], a(SHOP, '192.0.2.1'), { type: 'AAAA', name: SHOP, value: '2001:db8::9' }],
    ['elsewhere', ['acme.example.test.acme.test'], cname(SHOP, 'acme.example.test.acme.test')],
    ['misplaced', [`${SHOP}.acme.test`], cname(`${SHOP}.acme.test`, 'acme.example.test')],
  ]) {
    await dns.set(records)
    expect(await domains.check('acme', SHOP)).toMatchObject({
      status: 'verified',
      pointing: { state, found },
    })
  }
})

test('a timeout changes nothing, and a server that answers only TXT is enough to verify', async () => {
  const { domains, dns, newInstance, servedAs } = await service()
  const { records } = await domains.claim('acme', SHOP)
  await dns.set(records)
  await domains.check('acme', SHOP)
  await dns.set([
    proofOf(await domains.claim('globex', SHOP)),
    proofOf(await domains.claim('globex', 'a.globex.test')),
  ])

  const asking = async (answersTxt) =>
    newInstance({ dnsServers: await partlySilent(dns, { answersTxt }) }).domains
  const [silent, minimal] = [await asking(false), await asking(true)]
  expect(
    await Promise.all([
      silent.check('acme', SHOP),
      silent.check('globex', SHOP),
      minimal.check('globex', 'a.globex.test'),
    ]),
  ).toMatchObject([
    { dnsFailed: true, status: 'verified', proof: { state: 'found' }, pointing: { state: 'here' } },
    { dnsFailed: true, status: 'pending', proof: { state: 'unknown' } },
    { dnsFailed: true, status: 'verified', pointing: { state: 'unknown' } },
  ])
  expect(await servedAs(SHOP)).toBe('acme')
})

test.each([
  [{}, [], 'allowed'],
  [{}, ['0 issue "letsencrypt.org;validationmethods=http-01"', '0 issue "pki.goog"'], 'allowed'],
  [{}, ['0 iodef "mailto:a@acme.test"'], 'allowed'],
  [{}, ['0 issue "digicert.com"', '0 issuewild "letsencrypt.org"'], 'forbidden'],
  [{}, ['0 issue ";"'], 'forbidden'],
  [{ caa: 'pki.goog' }, ['0 issue "letsencrypt.org"'], 'forbidden'],
])('under %j, a zone with the CAA records %j has a certificate %s', async (options, values, state) => {
  const { domains, dns } = await service(options)
  const { records } = await domains.claim('acme', SHOP)
  await dns.set([...records, ...values.map((value) => ({ type: 'CAA', name: 'acme.test', value }))])
  expect(await domains.check('acme', SHOP)).toMatchObject({
    pointing: { state: 'here' },
    certificate: { state },
  })
})

test('a domain that can get no certificate cannot be primary, until the record that it is shown is added', async () => {
  const { domains, dns } = await service()
  const other = { type: 'CAA', name: 'acme.test', value: '0 issue "digicert.com"' }
  await dns.set([...(await domains.claim('acme', SHOP)).records, other])
  await expect(
    domains.check('acme', SHOP).then(() => domains.setPrimary('acme', SHOP)),
  ).rejects.toMatchObject({ code: 'not-live' })
  const { records } = await domains.get('acme', SHOP)
  expect(records.at(-1)).toEqual({
    type: 'CAA',
    name: 'acme.test',
    host: '@',
    value: '0 issue "letsencrypt.org"',
  })
  await dns.set([...records, other])
  await domains.setPrimary('acme', SHOP)
})

test.each(['192.0.2.1', 'none'])(
  'with the addresses %s, a flattened CNAME points here',
  async (addresses) => {
    const { domains, dns } = await service({ cname: 'sites.example.test', addresses })
    const { records } = await domains.claim('acme', 'acme.test')
    expect(records[1].type).toBe(addresses === 'none' ? 'ALIAS' : 'A')
    await dns.set([a('sites.example.test', '192.0.2.77'), a('acme.test', '192.0.2.77')])
    expect((await domains.check('acme', 'acme.test')).pointing.state).toBe('here')
  },
)
