import { expect, test } from 'vitest'
import { IDLE, nextPublishingState } from './publishing'

const after = (...events) =>
  events
    .map((event) => (typeof event === 'string' ? { type: event } : event))
    .reduce(nextPublishingState, IDLE)
const checked = (...warnings) => ({ type: 'checked', hasConflict: false, warnings })

test('a clean draft is checked, sent and live', () => {
  expect(after('publish')).toMatchObject({ name: 'checking' })
  expect(after('publish', checked())).toEqual({ name: 'sending' })
  expect(after('publish', checked(), { type: 'published', revision: 4 })).toEqual({
    name: 'idle',
    liveRevision: 4,
  })
})

test('an invalid field comes before anything else', () => {
  const blocked = ['publish', { ...checked('contrast'), hasConflict: true, hasInvalidField: true }]
  expect(after(...blocked)).toEqual({ name: 'blocked' })
  expect(after(...blocked, 'publish-anyway')).toEqual({ name: 'blocked' })
})

test('a warning is sent only once it is confirmed', () => {
  expect(after('publish', checked('contrast'))).toEqual({ name: 'confirming-warnings' })
  expect(after('publish', checked('contrast'), 'publish-anyway')).toEqual({ name: 'sending' })
  expect(after('publish', checked('contrast'), 'dismiss', 'publish-anyway')).toEqual(IDLE)
})

test('after a merge, only a new warning is asked about', () => {
  const merged = [
    'publish',
    checked('contrast'),
    'publish-anyway',
    { type: 'merged', warnings: ['contrast'] },
  ]
  expect(after(...merged, checked('contrast'))).toEqual({ name: 'sending' })
  expect(after(...merged, checked('contrast', 'logo'))).toEqual({ name: 'confirming-warnings' })
})

test('a conflict comes before any warning, and its resolution is checked afresh', () => {
  expect(after('publish', { ...checked('contrast'), hasConflict: true })).toEqual({
    name: 'resolving-conflict',
  })
  expect(after('publish', checked(), 'conflicted')).toEqual({ name: 'resolving-conflict' })
  expect(after('review-conflict', 'publish')).toEqual({ name: 'checking', accepted: [] })
})

test('a failure stays until it is dismissed or tried again', () => {
  const failed = ['publish', checked(), { type: 'failed', error: 'offline' }]
  expect(after(...failed)).toEqual({ name: 'failed', error: 'offline' })
  expect(after(...failed, 'dismiss')).toEqual(IDLE)
  expect(after(...failed, 'publish')).toMatchObject({ name: 'checking' })
})

test.each(['publish', 'publish-anyway', 'review-conflict', 'dismiss'])(
  '%s does not interrupt a publish',
  (event) => {
    expect(after('publish', event)).toEqual(after('publish'))
    expect(after('publish', checked(), event)).toEqual({ name: 'sending' })
  },
)
