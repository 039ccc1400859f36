import { afterEach, expect, test, vi } from 'vitest'
import { mapInTurns } from './in-turns'

afterEach(() => vi.useRealTimers())

test.each([
  [5, ['a', 'visitor', 'b']],
  [0, ['a', 'b', 'visitor']],
])('with items that take %i ms, the order is %j', async (milliseconds, expected) => {
  let now = 0
  vi.useFakeTimers()
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const order = []
  setTimeout(() => order.push('visitor'), 1)
  const done = mapInTurns(['a', 'b'], (item) => ((now += milliseconds), order.push(item), item + item))
  await vi.runAllTimersAsync()
  expect(await done).toEqual(['aa', 'bb'])
  expect(order).toEqual(expected)
})
