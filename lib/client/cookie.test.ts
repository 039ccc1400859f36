import { expect, test } from 'vitest'
import { readCookieValues, serializeCookie, toCookieFormat } from './cookie'

const write = (options, value, url = 'http://a.example.test') =>
  serializeCookie(toCookieFormat({ name: 'theme', maxAge: 60, ...options }), value, new URL(url))

test.each([
  ['', []],
  ['theme=dark', ['dark']],
  ['xtheme=light; theme=dark; other=theme=light', ['dark']],
  ['theme=light; id=7; theme=', ['light', '']],
])('the header "%s" has the values %j', (header, values) => {
  expect(readCookieValues(header, 'theme')).toEqual(values)
})

test('a choice is host-only and Lax, Secure on https, and deleted by no value', () => {
  expect(write({}, 'dark')).toBe('theme=dark; Path=/; Max-Age=60; SameSite=Lax')
  expect(write({}, 'dark', 'https://a.example.test')).toBe(
    'theme=dark; Path=/; Max-Age=60; SameSite=Lax; Secure',
  )
  expect(write({}, undefined)).toBe('theme=; Path=/; Max-Age=0; SameSite=Lax')
})

test.each([
  ['http://example.test', true],
  ['http://a.example.test', true],
  ['http://notexample.test', false],
])('the domain is named on %s: %s', (url, isNamed) => {
  expect(write({ domain: 'example.test' }, 'dark', url).includes('; Domain=example.test')).toBe(isNamed)
})

test.each(['http://a.test', 'https://a.test'])('a cookie for frames is Secure exactly once on %s', (url) => {
  expect(write({ sameSite: 'none', partitioned: true }, 'dark', url)).toMatch(
    /60; SameSite=None; Secure; Partitioned$/,
  )
})
