import { expect, test } from 'vitest'
import { resolveBrand } from '../../index'
import { brandDifferences, summarize, tokenDifferences } from './differences'

const tenant = (brand = {}, more = {}) => ({
  name: 'Acme',
  domains: [],
  defaultTheme: 'system',
  brand: resolveBrand({ color: '#e11d48', ...brand }),
  ...more,
})

test('lists only what differs, with both values', () => {
  const after = tenant({ themes: { dark: { tokens: { radius: '0' } } }, logo: { light: '/logo.svg' } })
  expect(tokenDifferences(tenant(), after, 'light')).toEqual([])
  expect(tokenDifferences(tenant(), after, 'dark')).toEqual([
    { label: 'radius', kind: 'text', before: '0.625rem', after: '0' },
  ])
  expect(brandDifferences(tenant(), after)).toEqual([
    { label: 'Light logo', kind: 'image', after: '/logo.svg' },
  ])
})

test.each([
  [tenant(), /^No visible change$/],
  [tenant({}, { name: 'Acme Ltd', domains: ['acme.test'] }), /^Changed name, domains$/],
  [tenant({ tokens: { radius: '0' } }, { defaultTheme: 'dark' }), /^Changed radius, default theme$/],
  [tenant({ themes: { dusk: { scheme: 'dark' } } }), /^Changed themes$/],
  [tenant({ color: '#0f766e' }), /^Changed \d\d tokens$/],
])('sums up change %#', (after, words) => {
  expect(summarize(tenant(), after)).toMatch(words)
})
