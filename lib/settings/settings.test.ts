import nextEnv from '@next/env'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { defineTheming, getResolvedConfig } from '../tenant/theming'
import { checkSettings } from './load'
import { parseSettings } from './settings'

afterEach(() => vi.unstubAllEnvs())

/** What the package makes of a variable by itself, in any app. */
function packageConfigWith(name, value) {
  vi.stubEnv(name, value)
  return getResolvedConfig(defineTheming({}))
}

it('has a default for everything', () => {
  expect(parseSettings({ PORT: '', ROOT_DOMAIN: ' , ', OPERATOR_TOKEN: '""' })).toEqual({
    PORT: 3000,
    DNS_SERVERS: [],
    DOMAIN_ADDRESSES: [],
    DOMAIN_CAA: [],
    ROOT_DOMAIN: { domain: 'localhost' },
    DATABASE_URL: 'file:data/tincture.db',
    DATABASE_POLL: true,
    OPERATOR_TOKEN: undefined,
    TRUST_PROXY: false,
    DEMO_TENANTS: true,
  })
})

it.each([
  ...['off', 'disabled', 'none', 'false ', 'off\r', 'No', '0', '"false"'].map((value) => [value, false]),
  ...['on', 'TRUE', '1', 'yes', 'enabled', " 'on'\r"].map((value) => [value, true]),
])('reads the switch %j as %s, in the app and the package', (value, isOn) => {
  const names = ['TRUST_PROXY', 'DEMO_TENANTS', 'DATABASE_POLL']
  for (const name of names) expect(parseSettings({ [name]: value })[name]).toBe(isOn)
  expect(packageConfigWith('TRUST_PROXY', value).trustProxy).toBe(isOn)
})

it.each([
  'https://example.test/',
  '*.example.test',
  '.example.test',
  '"example.test"',
  "'https://*.Example.test.'\r",
  'http://example.test:8080/',
])('reads the root domain %j, in the app and the package', (value) => {
  expect(parseSettings({ ROOT_DOMAIN: value }).ROOT_DOMAIN.domain).toBe('example.test')
  for (const list of [`${value}, other.test,`, `${value},"other.test"`])
    expect(packageConfigWith('ROOT_DOMAIN', list).rootDomains).toEqual(['example.test', 'other.test'])
})

it("keeps the first root domain's port, for links", () => {
  expect(parseSettings({ ROOT_DOMAIN: 'https://a.test:8443/,b.test' }).ROOT_DOMAIN.port).toBe('8443')
  expect(parseSettings({ ROOT_DOMAIN: 'a.test,b.test:8443' }).ROOT_DOMAIN.port).toBeUndefined()
})

it.each([
  ['TRUST_PROXY', 'of'],
  ['TRUST_PROXY', '10.0.0.1'],
  ['ROOT_DOMAIN', 'https://example.test/app'],
  ['ROOT_DOMAIN', 'a.test b.test'],
  ['ROOT_DOMAIN', '*'],
])('refuses %s=%s by name, in the app and the package', (name, value) => {
  expect(() => parseSettings({ [name]: value })).toThrow(name)
  expect(() => packageConfigWith(name, value)).toThrow(name)
})

it('names every bad setting at once, and repeats no secret', () => {
  const env = {
    PORT: '80a0',
    DATABASE_URL: 'mysql://jo:secret@db',
    OPERATOR_TOKEN: 'secret\nmore',
    DEMO_TENANTS: 'acme',
  }
  expect(() => parseSettings(env)).toThrow(/^PORT .*\nDATABASE_URL .*\nOPERATOR_TOKEN .*\nDEMO_TENANTS .*$/)
  expect(() => parseSettings(env)).not.toThrow('secret')
  expect(() => parseSettings({ PORT: '65536' })).toThrow('PORT')
})

describe('from a .env file', () => {
  const LONG = 'a'.repeat(32)

  /** Has Next's own loader read the files, as if the process had started with `before`. */
  function load(contents, before = {}) {
    const original = process.env
    onTestFinished(() => void (process.env = original))
    process.env = { ...before }
    const files = [contents].flat().map((text, n) => ({ path: n ? `.env.${n}` : '.env', contents: text }))
    nextEnv.processEnv(files, '', console, true)
    return checkSettings({ files, before, after: process.env })
  }

  it.each([
    ['OPERATOR_TOKEN=k$9fQ', 'loses the text after a "$"'],
    ["OPERATOR_TOKEN='k$9fQ'", 'loses the text after a "$"'],
    ['export OPERATOR_TOKEN = $9fQ\r\n', 'loses the text after a "$"'],
    ['OPERATOR_TOKEN=k${UNSET}', 'loses the text after a "$"'],
    ['OPERATOR_TOKEN=k#9fQ', 'is cut short at a "#"'],
    [`OPERATOR_TOKEN=${LONG}\nOPERATOR_TOKEN=#9fQ`, 'is cut short at a "#"'],
    [
      'SECRET=k#9fQ\nOPERATOR_TOKEN=$SECRET',
      'OPERATOR_TOKEN is made from SECRET. SECRET in .env is cut short',
    ],
  ])('refuses the token in %j', (contents, message) => {
    expect(() => load(contents)).toThrow(message)
    expect(() => load(contents)).not.toThrow('9fQ')
  })

  it("refuses a token from the environment that the file's own line makes Next expand", () => {
    expect(() => load('OPERATOR_TOKEN=', { OPERATOR_TOKEN: 'k$9fQ' })).toThrow('Remove it from .env.')
  })

  it.each([
    [`OPERATOR_TOKEN=${LONG}\\$9f`, `${LONG}$9f`],
    [`OPERATOR_TOKEN="${LONG}#9f" # costs $5`, `${LONG}#9f`],
    [`OPERATOR_TOKEN=${LONG} # costs $5`, LONG],
    [`SECRET=${LONG}\nOPERATOR_TOKEN=\${SECRET}`, LONG],
    [`OPERATOR_TOKEN=\${UNSET:-${LONG}}`, LONG],
    ['OPERATOR_TOKEN=${UNSET}', undefined],
    ['OPERATOR_TOKEN= # none yet', undefined],
    ['# OPERATOR_TOKEN=k$9fQ', undefined],
    [[`OPERATOR_TOKEN=${LONG}`, 'OPERATOR_TOKEN=k$9fQ'], LONG],
  ])('takes the token in %j', (contents, token) => {
    expect(load(contents)).toMatchObject({ settings: { OPERATOR_TOKEN: token }, warnings: [] })
  })

  it('takes a token from the environment as it is', () => {
    expect(load('PORT=1', { OPERATOR_TOKEN: `${LONG}$9f#` }).settings.OPERATOR_TOKEN).toBe(`${LONG}$9f#`)
    expect(load('OPERATOR_TOKEN=k$9fQ', { OPERATOR_TOKEN: LONG }).settings.OPERATOR_TOKEN).toBe(LONG)
  })

  it('warns of a short token, and of a database password that lost a part', () => {
    expect(load('OPERATOR_TOKEN=short\nDATABASE_URL=postgres://jo:p$ss@db/main').warnings).toEqual([
      expect.stringContaining('OPERATOR_TOKEN is short'),
      expect.stringContaining('DATABASE_URL in .env loses the text after a "$"'),
    ])
  })
})
