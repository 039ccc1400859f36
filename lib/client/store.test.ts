import { expect, test } from 'vitest'
import { themeScriptTag } from './script-tag'
import { createThemeStore } from './store'

test('a subscriber is called at once and after each change, until it stops', () => {
  const store = createThemeStore()
  const heard = []
  const stop = store.subscribe(({ theme }) => heard.push(theme))
  store.set('dark')
  store.update((state) => ({ ...state, theme: 'light' }))
  stop()
  store.clear()
  expect(heard).toEqual(['system', 'dark', 'light'])
})

test("writing to a subscriber's state, as Svelte does, leaves the store's own alone", () => {
  const store = createThemeStore()
  store.subscribe((state) => (state.theme = 'dark'))
  expect(store.get().theme).toBe('system')
})

test('themes of one scheme offer no system, and start at the first', () => {
  const store = createThemeStore({ themes: { paper: 'light', sepia: 'light' } })
  expect(store.get()).toMatchObject({ theme: 'paper', themes: ['paper', 'sepia'] })
})

test.each([
  [{ themes: {} }, 'themes is empty'],
  [{ defaultTheme: 'sepia' }, 'defaultTheme is "sepia"'],
  [{ forcedTheme: 'system', system: false }, 'forcedTheme is "system"'],
  [{ system: { light: 'light', dark: 'night' } }, 'system.dark is "night"'],
  [{ storage: 'session' }, 'storage is "session"'],
  [{ storage: 'cookie', cookie: { sameSite: 'Lax' } }, 'cookie.sameSite is "Lax"'],
])('the store and the script both refuse %j', (options, message) => {
  expect(() => createThemeStore(options)).toThrow(message)
  expect(() => themeScriptTag(options)).toThrow(message)
})

test("no option can leave the script tag's attributes", () => {
  expect(themeScriptTag({ storageKey: "'></script>" })).toContain('&#39;&#62;&#60;/script&#62;')
  expect(() => themeScriptTag({ attributes: { 'a b': '' } })).toThrow('not a valid name')
})
