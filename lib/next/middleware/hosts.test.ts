import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { forwarded, site } from '../../testing/site'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test.each([
  ['a.localhost:3000', 'a'],
  ['a.example.test', 'a'],
  ['A.Example.TEST.:8443', 'a'],
  ['shop.a.test', 'a'],
  ['SHOP.a.test.', 'a'],
  ['example.test', 'default'],
  ['www.example.test', 'default'],
  ['127.0.0.1', 'default'],
  ['[::1]:3000', 'default'],
  ['notexample.test', 404],
  ['a.other.test', 404],
  ['a.example.test.other.test', 404],
  ['a.b.example.test', 404],
  ['default.example.test', 404],
  ['constructor.example.test', 404],
  ['a.example.test:99999', 404],
  ['b@a.example.test', 404],
  ['a..example.test', 404],
])('the host %s gives %s', async (host, expected) => {
  expect(await site().visit(host)).toBe(expected)
})

test('a first label is no tenant outside the root domains', async () => {
  const { visit } = site({ tenants: { '127': { name: 'Digits' }, notexample: { name: 'Near' } } })
  expect(await visit('127.0.0.1')).toBe('default')
  expect(await visit('notexample.test')).toBe(404)
})

test('ROOT_DOMAIN lists several roots, and the longest match counts', async () => {
  vi.stubEnv('ROOT_DOMAIN', 'one.test, eu.one.test:8080')
  const { visit } = site({ rootDomain: undefined })
  expect(await visit('a.one.test')).toBe('a')
  expect(await visit('b.eu.one.test')).toBe('b')
  expect(await visit('eu.one.test')).toBe('default')
})

test('an ignored subdomain stands for the root', async () => {
  const { visit } = site({ ignoredSubdomains: ['App'] })
  expect(await visit('app.example.test', '/', { cookie: 'tenant=b' })).toBe('b')
  expect(await visit('www.example.test')).toBe(404)
})

test('an app with no tenants works on any host', async () => {
  expect(await site({ tenants: undefined }).visit('anything.test')).toBe('default')
})

test('preview hosts choose a tenant once configured', async () => {
  expect(await site().visit('a---branch.vercel.app')).toBe(404)
  const { visit } = site({ previewHosts: ['*.vercel.app'] })
  expect(await visit('a---branch.vercel.app', '/', { cookie: 'tenant=b' })).toBe('a')
  expect(await visit('branch.vercel.app', '/', { cookie: 'tenant=b' })).toBe('b')
  expect(await visit('a.vercel.app')).toBe('default')
  expect(await visit('nobody---branch.vercel.app')).toBe(404)
})

test('no Host header throws or gives a tenant that it does not name', async () => {
  const junk = fc.string({ unit: fc.constantFrom(...'ab.:-[]@/\\#?%_ 09Aé'), maxLength: 4 })
  const near = fc.constantFrom(
    'a.example.test',
    'b.localhost',
    'shop.a.test',
    'example.test',
    '[::1]',
    '1.2.3.4',
  )
  const hosts = fc.oneof(
    fc.string(),
    fc.domain(),
    fc.tuple(junk, near, junk).map((parts) => parts.join('')),
  )
  const plain = site()
  const redirecting = site({ fallback: { redirect: '/welcome' } })
  const property = fc.asyncProperty(hosts, async (host) => {
    const name = host
      .trim()
      .toLowerCase()
      .replace(/\.?(:\d*)?$/, '')
    const named = name === 'shop.a.test' ? 'a' : name.match(/^([abc])\.(example\.test|localhost)$/)?.[1]
    expect([404, named ?? 'default']).toContain(await plain.visit(host))
    await redirecting.send(host)
    await redirecting.send(host, '/_tincture/theme', {}, { method: 'POST', body: 'theme=dark' })
  })
  await fc.assert(property, { numRuns: 1000 })
})

test('X-Forwarded-Host counts only behind a trusted proxy', async () => {
  const request = ['a.example.test', '/', { 'x-forwarded-host': 'b.example.test, proxy.test' }]
  vi.stubEnv('TRUST_PROXY', 'false')
  expect(await site().visit(...request)).toBe('a')
  expect(await site({ trustProxy: true }).visit(...request)).toBe('b')
  vi.stubEnv('TRUST_PROXY', '1')
  expect(await site().visit(...request)).toBe('b')
})

test('the self-fetch after a Server Action keeps its tenant, and a made-up seal does not', async () => {
  const { send, visit } = site()
  const action = await send('a.example.test', '/', { 'next-action': 'id' }, { method: 'POST' })
  const selfFetch = {
    'x-forwarded-host': 'a.example.test',
    'x-tincture-host': forwarded(action).get('x-tincture-host'),
  }
  expect(await visit('localhost:3000', '/', selfFetch)).toBe('a')
  expect(
    await visit('localhost:3000', '/', { ...selfFetch, 'x-tincture-host': 'guess a.example.test' }),
  ).toBe('default')
})
