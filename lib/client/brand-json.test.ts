import { expect, test } from 'vitest'
import { readBrandJson } from './brand-json'

const light = { scheme: 'light', tokens: { primary: '#000' } }
const brand = { id: 'a', name: 'A', css: ':root{}', themes: { light }, system: false, defaultTheme: 'light' }

test('a whole brand is returned as it came', () => {
  expect(readBrandJson(brand)).toBe(brand)
})

test.each([
  [{ css: '' }, 'css'],
  [{ themes: {} }, 'themes'],
  [{ themes: { system: light } }, 'themes.system'],
  [{ themes: { light: { ...light, scheme: 'dim' } } }, 'themes.light.scheme'],
  [{ themes: { light: { ...light, tokens: { primary: 0 } } } }, 'themes.light.tokens'],
  [{ system: { light: 'light', dark: 'constructor' } }, 'system.dark'],
  [{ defaultTheme: 'system' }, 'defaultTheme'],
  [{ logo: { dark: '/logo.svg' } }, 'logo'],
  [{ fonts: [{ family: 'Inter' }] }, 'fonts'],
])('%j is refused, naming %s', (change, field) => {
  expect(() => readBrandJson({ ...brand, ...change })).toThrow(`${field} must be`)
})
