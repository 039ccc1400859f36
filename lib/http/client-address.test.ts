import { expect, test } from 'vitest'
import { defineTheming } from '..'
import { clientAddress } from './client-address'

const addressOf = (trustProxy, headers) => clientAddress(defineTheming({ trustProxy }), new Headers(headers))

test.each([
  ['192.0.2.1', '192.0.2.1'],
  ['198.51.100.7, 192.0.2.1', '192.0.2.1'],
  ['192.0.2.1:50123', '192.0.2.1'],
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['2001:db8:0:1::5', '2001:db8:0:1::/64'],
  ['[2001:0DB8:0:1:a:b:c:d]:50123', '2001:db8:0:1::/64'],
  ['2001:db8::1:0:0:5', '2001:db8:0:0::/64'],
  ['::1', '0:0:0:0::/64'],
  ['hidden', 'unknown'],
  ['', 'unknown'],
])('behind a trusted proxy, X-Forwarded-For %j counts as %s', (forwarded, address) => {
  expect(addressOf(true, { 'x-forwarded-for': forwarded })).toBe(address)
})

test('with no trusted proxy, nothing that a client sends is believed', () => {
  const claims = { 'x-forwarded-for': '192.0.2.1', 'x-tincture-socket': 'guess 192.0.2.1' }
  expect(addressOf(false, claims)).toBe('unknown')
})
