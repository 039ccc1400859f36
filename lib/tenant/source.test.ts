import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { site } from '../testing/site'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test('a loader finds tenants by id and by domain', async () => {
  const tenants = async ({ id, domain }) =>
    id === 'a' || domain === 'shop.a.test' ? { id: 'a', name: 'A' } : null
  const { visit } = site({ tenants })
  expect([await visit('a.example.test'), await visit('shop.a.test'), await visit('b.example.test')]).toEqual([
    'a',
    'a',
    404,
  ])
})

test.each([
  ['another tenant for an id', 'a.example.test', { id: 'b', name: 'B' }],
  ['another tenant for a domain', 'shop.a.test', { id: 'b', name: 'B', domains: ['shop.b.test'] }],
  ['no id for a domain', 'shop.a.test', { name: 'A' }],
  ['an invalid brand', 'a.example.test', { name: 'A', brand: { color: 'red;}' } }],
  ['something else', 'a.example.test', 'A'],
])('a loader that returns %s gives a 503', async (_, host, found) => {
  expect(await site({ tenants: async () => found }).visit(host)).toBe(503)
})

test('invalid data leaves the last good brand in place, and the log names the field', async () => {
  const tenants = vi
    .fn()
    .mockResolvedValueOnce({ name: 'Good' })
    .mockResolvedValue({ name: 'Bad', brand: { tokens: { radius: 'big' } } })
  const { theming } = site({ tenants })
  await theming.getTenant('a')
  theming.invalidate('a')
  expect((await theming.getTenant('a')).name).toBe('Good')
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('brand.tokens.radius'))
})
