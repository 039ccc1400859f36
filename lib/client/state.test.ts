import { expect, test } from 'vitest'
import { computeAttributes, computeState } from './state'

const rules = {
  themes: { light: 'light', dark: 'dark', midnight: 'dark' },
  system: { light: 'light', dark: 'midnight' },
  defaultTheme: 'system',
}

test.each([
  [undefined, 'system'],
  ['dark', 'dark'],
  ['light;dark', 'dark'],
  ['light;junk', 'light'],
  ['constructor', 'system'],
])('the saved value %s gives %s', (saved, theme) => {
  expect(computeState(rules, saved)).toMatchObject({ theme })
})

test('system stays unresolved until the OS is known', () => {
  expect(computeState(rules)).toMatchObject({
    resolvedTheme: undefined,
    scheme: undefined,
    colorMode: 'system',
  })
  expect(computeState(rules, 'system', 'dark')).toMatchObject({
    resolvedTheme: 'midnight',
    scheme: 'dark',
    colorMode: 'system',
  })
})

test('system is no choice where it is not offered', () => {
  const state = computeState({ ...rules, system: false, defaultTheme: 'dark' }, 'system')
  expect(state).toMatchObject({ theme: 'dark', themes: ['light', 'dark', 'midnight'] })
})

test('a forced theme is shown, and leaves the choice as it is', () => {
  const forced = { ...rules, forcedTheme: 'light' }
  const state = computeState(forced, 'dark')
  expect(state).toMatchObject({ theme: 'dark', resolvedTheme: 'light' })
  expect(computeAttributes(forced, state)).toEqual({ 'data-theme': 'light' })
})

test.each([
  [
    { attribute: ['class'], value: { midnight: 'night' } },
    { 'data-theme': 'system', class: 'night' },
  ],
  [{ attribute: ['data-theme'] }, { 'data-theme': 'midnight' }],
  [{ choiceAttribute: 'data-choice' }, { 'data-choice': 'system' }],
])('with %j, system on a dark OS writes %j', (options, attributes) => {
  expect(computeAttributes({ ...rules, ...options }, computeState(rules, 'system', 'dark'))).toEqual(
    attributes,
  )
})
