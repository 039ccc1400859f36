import { join } from 'node:path'
import { Ajv2020 } from 'ajv/dist/2020'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createApiHandler } from '../api/handler'
import { description } from '../api/openapi/description'
import { createEditorHandler } from '../editor/server/handler'
import { clientOf } from '../editor/server/testing/client'
import { folderWith } from '../testing/folder'
import { captureWarnings } from '../testing/log'
import { proofOf, serviceAt } from './testing/service'

const SHOP = 'shop.acme.test'
const ajv = new Ajv2020({ strict: false }).addSchema(description, 'api')

function expectSchema(name, value) {
  ajv.validate(`api#/components/schemas/${name}`, value)
  expect(ajv.errors).toBeNull()
}

async function handlers() {
  const onChange = vi.fn()
  const service = await serviceAt(`file:${join(folderWith(), 'test.db')}`, { onChange })
  const { theming, domains } = service
  const api = createApiHandler(theming, { token: 'secret', domains })
  const authorize = () => ({ tenant: 'acme', author: 'jo' })
  return {
    ...service,
    onChange,
    operator: clientOf(api, { host: 'example.test', authorization: 'Bearer secret' }),
    editor: clientOf(createEditorHandler(theming, { authorize, domains })),
    plainEditor: clientOf(createEditorHandler(theming, { authorize })),
  }
}

test('the operator API claims, checks and moves a domain as its description says, and tells the host', async () => {
  const { operator, dns, onChange } = await handlers()
  for (const id of ['globex', 'acme']) {
    const claimed = await operator(`POST /${id}/domain-claims`, { domain: SHOP })
    expect(claimed).toMatchObject({ status: 201, json: { domain: SHOP, status: 'pending' } })
    expect((await operator(`POST /${id}/domain-claims`, { domain: SHOP })).status).toBe(200)
    await dns.set([proofOf(claimed.json)])
    const checked = await operator(`POST /${id}/domain-claims/${SHOP}/check`)
    expect(checked).toMatchObject({
      status: 200,
      json: { status: 'verified', pointing: { state: 'missing' } },
    })
    for (const { json } of [claimed, checked]) expectSchema('DomainClaim', json)
  }
  expect((await operator('PUT /acme/primary-domain', { domain: SHOP })).status).toBe(204)
  expectSchema('DomainClaims', (await operator('GET /acme/domain-claims')).json)
  expectSchema('RevisionPage', (await operator('GET /acme/revisions')).json)

  // An item of a list can be written back.
  const [lost] = (await operator('GET /globex/revisions')).json.revisions
  expect(lost.moved).toEqual({ domain: SHOP, direction: 'out' })
  expect((await operator('PUT /globex', { ...lost, domains: [SHOP] })).status).toBe(409)
  expect((await operator('PUT /globex', { ...lost, domains: ['a.globex.test'] })).status).toBe(200)
  expect(onChange).toHaveBeenLastCalledWith(
    expect.objectContaining({ type: 'live', domain: 'a.globex.test' }),
  )
  await operator('DELETE /acme')
  expect(onChange).toHaveBeenLastCalledWith(expect.objectContaining({ type: 'removed', domain: SHOP }))
})

test('refusals have a status, a code and the path of the field', async () => {
  const { operator, editor, plainEditor, store } = await handlers()
  await store.put('acme', { name: 'Acme', domains: [SHOP] })
  const issues = [{ path: 'domain' }]
  for (const [asking, status, body] of [
    [operator('POST /acme/domain-claims', { domain: 'co.uk' }), 422, { code: 'public-suffix', issues }],
    [operator('POST /acme/domain-claims', { domain: 5 }), 422, { issues }],
    [operator('POST /nobody/domain-claims', { domain: SHOP }), 404, {}],
    [operator(`POST /globex/domain-claims/${SHOP}/check`), 404, { code: 'no-claim' }],
    [operator(`PUT /globex/primary-domain`, { domain: SHOP }), 404, { code: 'no-claim' }],
    [operator('DELETE /acme/domain-claims/%00'), 404, { code: 'no-claim' }],
    [editor(`DELETE /domain-claims/${SHOP}`), 403, { code: 'set-by-operator' }],
    [plainEditor('GET /domain-claims'), 404, {}],
  ]) {
    const answer = await asking
    expect(answer).toMatchObject({ status, json: body })
    expectSchema('Error', answer.json)
  }

  const until = new Date(Date.now() + 30_000).toISOString()
  await (
    await store.tables()
  )
    .insertInto('tincture_domain_checks')
    .values({ tenant_id: 'acme', count: 60, until })
    .execute()
  const { status, headers } = await editor(`POST /domain-claims/${SHOP}/check`)
  expect([status, headers.get('retry-after')]).toEqual([429, expect.stringMatching(/^\d+$/)])
})

test("an editor's primary domain is the link to the site, outlasts a publish, and goes with its domain", async () => {
  const { editor, dns, store } = await handlers()
  const { json: claim } = await editor('POST /domain-claims', { domain: SHOP })
  await dns.set([proofOf(claim)])
  await editor(`POST /domain-claims/${SHOP}/check`)
  expect(await editor('PUT /primary-domain', { domain: SHOP })).toMatchObject({
    status: 422,
    json: { code: 'not-live' },
  })
  await dns.set(claim.records)
  await editor('PUT /primary-domain', { domain: SHOP })
  await editor('PUT /', { brand: { color: '#e11d48' } })
  expect((await editor('GET /')).json).toMatchObject({
    siteUrl: `https://${SHOP}/`,
    features: { domains: true },
  })
  expect((await editor(`DELETE /domain-claims/${SHOP}`)).status).toBe(204)
  expect((await store.get('acme')).tenant).toEqual({ name: 'Acme', domains: [], brand: { color: '#e11d48' } })
})

test.each([
  ['not-in-plan', { allow: ['logo', 'color'] }, 'This plan does not include "domains".'],
  ['locked', { parent: 'globex' }, 'Agency has locked "domains".'],
])(
  'a tenant that is %s keeps its domains, and only an operator can change them',
  async (code, limits, message) => {
    const { editor, operator, store, domains, dns, prove, servedAs } = await handlers()
    await prove('acme', SHOP)
    await dns.set([proofOf(await domains.claim('acme', 'acme.test'))])
    await store.put('agency', { name: 'Agency', locked: ['domains'] })
    await store.put('globex', { name: 'Globex', parent: 'agency' })
    await store.put('acme', { name: 'Acme', domains: [SHOP], primaryDomain: SHOP, ...limits })

    const before = (await editor('GET /domain-claims')).json
    expect(before.claims).toHaveLength(2)
    for (const request of [
      ['POST /domain-claims', { domain: 'more.acme.test' }],
      ['POST /domain-claims/acme.test/check'],
      [`DELETE /domain-claims/${SHOP}`],
      ['PUT /primary-domain', { domain: null }],
    ])
      expect(await editor(...request)).toMatchObject({ status: 403, json: { code, message } })
    expect((await editor('GET /domain-claims')).json).toEqual(before)
    expect(await servedAs(SHOP)).toBe('acme')

    expect((await operator('POST /acme/domain-claims/acme.test/check')).json.served).toBe(true)
    expect((await operator(`DELETE /acme/domain-claims/${SHOP}`)).status).toBe(204)
    await store.put('acme', { name: 'Acme' })
    expect((await editor('POST /domain-claims', { domain: SHOP })).status).toBe(201)
  },
)

test('a write succeeds although the host never answers', async () => {
  captureWarnings()
  const { operator, onChange } = await handlers()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  onChange.mockImplementation(() => new Promise(() => vi.advanceTimersByTime(10_000)))
  expect((await operator('PUT /acme', { name: 'Acme', domains: [SHOP] })).status).toBe(200)
  expect(onChange.mock.lastCall[0].signal.aborted).toBe(true)
  expect((await operator(`GET /acme/domain-claims/${SHOP}`)).json.hostError).toBe('No answer within 10 s.')
})
