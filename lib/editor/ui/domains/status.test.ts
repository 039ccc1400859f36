import { expect, test } from 'vitest'
import { createTranslator } from '../labels/translate'
import { describeClaim, isInPlace } from './status'

const LIVE = {
  domain: 'acme.test',
  displayName: 'acme.test',
  status: 'verified',
  served: true,
  proof: { state: 'found', found: [] },
  pointing: { state: 'here', found: ['192.0.2.1'] },
  www: { state: 'missing', found: [] },
}
const sentences = (change) => describeClaim(createTranslator(), { ...LIVE, ...change }).join(' ')

test('only the records that a check saw are marked', () => {
  const records = [
    { type: 'TXT', name: '_tincture.acme.test', value: 'proof' },
    { type: 'A', name: 'acme.test', value: '192.0.2.1' },
    { type: 'AAAA', name: 'acme.test', value: '2001:db8::1' },
    { type: 'CNAME', name: 'www.acme.test', value: 'acme.example.test' },
  ]
  expect(records.filter((record) => isInPlace(LIVE, record)).map(({ type }) => type)).toEqual(['TXT', 'A'])
})

test('a primary domain that has stopped pointing here is warned of, and one that is not known is not', () => {
  const primary = (state) => sentences({ primary: true, pointing: { state, found: [] } })
  expect(primary('elsewhere')).toContain('may not reach your site')
  for (const state of ['here', 'unknown']) expect(primary(state)).not.toContain('may not reach your site')
})

test('a claim to a domain that an operator set says what its TXT record is for', () => {
  expect(sentences({ status: 'pending' })).toContain('Add the TXT record to manage it yourself.')
})

test.each([{ hostError: 'Out of quota' }, { certificate: { state: 'forbidden', found: [] } }])(
  'a domain with %j is not said to show the site',
  (fault) => {
    expect(sentences({})).toContain('shows your site')
    expect(sentences(fault)).not.toContain('shows your site')
  },
)
