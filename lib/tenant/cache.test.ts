import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createTenantCache, TenantUnavailableError } from './cache'

const A = { id: 'a' }
const tenant = (name, id = 'a') => ({ id, name, domains: [] })
const wait = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000)
const after = (seconds, value) => () => new Promise((resolve) => setTimeout(resolve, seconds * 1000, value))

function setUp(options = {}) {
  const load = vi.fn(async () => tenant('old'))
  const cache = createTenantCache(load, { ttl: 10, staleWhileRevalidate: 20, missTtl: 5, ...options })
  return { load, cache, name: async (query = A) => (await cache.get(query))?.name }
}

async function warm(options = {}) {
  const made = setUp(options)
  await made.name()
  made.load.mockClear().mockResolvedValue(tenant('new'))
  return made
}

beforeEach(() => {
  vi.useFakeTimers()
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

test('within its time to live, the source is not asked', async () => {
  const { load, name } = await warm()
  await wait(9)
  expect(await name()).toBe('old')
  expect(load).not.toHaveBeenCalled()
})

test('a stale tenant is served while a refresh is kept alive behind it', async () => {
  const { cache, name } = await warm()
  const keepAlive = vi.fn()
  await wait(29)
  expect((await cache.get(A, keepAlive)).name).toBe('old')
  await keepAlive.mock.calls[0][0]
  expect(await name()).toBe('new')
})

test('past the stale limit, the request waits for the source', async () => {
  const { name } = await warm()
  await wait(30)
  expect(await name()).toBe('new')
})

test('concurrent misses share one fetch', async () => {
  const { load, name } = setUp()
  expect(await Promise.all([name(), name(), name()])).toEqual(['old', 'old', 'old'])
  expect(load).toHaveBeenCalledOnce()
})

test('an unknown tenant is remembered for a while, or until an invalidation', async () => {
  const { load, cache, name } = setUp()
  load.mockResolvedValueOnce(undefined).mockResolvedValueOnce(undefined)
  expect([await name(), await name()]).toEqual([undefined, undefined])
  expect(load).toHaveBeenCalledOnce()
  await wait(5)
  await name()
  expect(load).toHaveBeenCalledTimes(2)
  cache.invalidate('a')
  expect(await name()).toBe('old')
})

test('a flood of misses evicts no tenant', async () => {
  const { load, name } = await warm({ maxBytes: 1000 })
  load.mockResolvedValue(undefined)
  for (let index = 0; index < 10_100; index++) await name({ id: `made-up-${index}` })
  expect(await name()).toBe('old')
})

test('over its size, the cache drops the least recently used', async () => {
  const { load, name } = setUp({ maxBytes: 500 })
  load.mockImplementation(async ({ id }) => tenant('one', id))
  for (const id of 'abacab') await name({ id })
  expect(load.mock.calls.map(([{ id }]) => id).join('')).toBe('abcb')
})

test.each([A, { domain: 'shop.test' }])(
  'a fetch of %j in flight cannot undo an invalidation',
  async (query) => {
    const { load, cache, name } = setUp()
    load.mockImplementationOnce(after(1, tenant('old'))).mockResolvedValue(tenant('new'))
    const slow = name(query)
    cache.invalidate('a')
    expect(await name(query)).toBe('new')
    await wait(1)
    await slow
    expect(await name(query)).toBe('new')
  },
)

test('an invalidation reaches only its tenant, even with no time limit', async () => {
  const { cache, name } = await warm({ ttl: Infinity })
  cache.invalidate('b')
  expect(await name()).toBe('old')
  cache.invalidate('a')
  expect(await name()).toBe('new')
})

test('a failing source serves the last good brand, is not hammered, and recovers', async () => {
  const { load, name } = await warm()
  load.mockRejectedValueOnce(new Error('down'))
  await wait(3600)
  expect([await name(), await name()]).toEqual(['old', 'old'])
  expect(load).toHaveBeenCalledOnce()
  await wait(1)
  await name()
  await wait(0)
  expect(await name()).toBe('new')
})

test('a failure is never taken for, or remembered as, "no such tenant"', async () => {
  const { load, name } = setUp()
  load.mockRejectedValueOnce(new Error('down'))
  await expect(name()).rejects.toThrow(TenantUnavailableError)
  expect(await name()).toBe('old')
})

test.each([
  [2, 'TenantUnavailableError'],
  [Infinity, 'slow'],
])('with a timeout of %d s, a 3 s source gives %s', async (timeout, expected) => {
  const { load, name } = setUp({ timeout })
  load.mockImplementation(after(3, tenant('slow')))
  const outcome = name().catch((error) => error.name)
  await wait(3)
  expect(await outcome).toBe(expected)
})

test('a refresh that the host dropped, timer and all, does not stand in the way of the next', async () => {
  const { load, name } = await warm({ timeout: 5 })
  load.mockReturnValueOnce(new Promise(() => {}))
  await wait(11)
  expect(await name()).toBe('old')
  vi.clearAllTimers()
  await wait(30)
  expect(await name()).toBe('new')
})
