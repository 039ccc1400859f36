import { describe, expect, test } from 'vitest'
import { SERVER, site } from '../../../testing/site'

const rewriteOf = (response) => response.headers.get('x-middleware-rewrite')

describe('a metadata image by its internal path', () => {
  const OLD = '0'.repeat(14)
  const pathOf = async (config, host, path) => {
    const response = await site({ rendering: 'cached', ...config }).send(host, path)
    return (
      rewriteOf(response)
        ?.replace(SERVER, '')
        .replace(/~\w{14}/, '~HASH') ?? response.status
    )
  }

  test.each(['/opengraph-image', '/news/twitter-image-1a2b3c', '/icon1', '/news/apple-icon/small'])(
    '%s is served at the current fingerprint',
    async (rest) => {
      expect(await pathOf({}, 'a.example.test', `/~a~${OLD}${rest}?hash`)).toBe(`/~a~HASH${rest}?hash`)
    },
  )

  test("is not served on another tenant's host", async () => {
    expect(await pathOf({}, 'a.example.test', `/~b~${OLD}/icon`)).toBe(404)
  })

  test('is served on the root domain only where a visitor may choose that tenant', async () => {
    const selectTenant = { cookie: false, path: '/t' }
    expect(await pathOf({}, 'example.test', `/~b~${OLD}/icon`)).toBe('/~b~HASH/icon')
    expect(await pathOf({ selectTenant }, 'example.test', `/~b~${OLD}~b/icon`)).toBe('/~b~HASH~b/icon')
    expect(await pathOf({ selectTenant }, 'example.test', `/~b~${OLD}/icon`)).toBe(404)
  })
})
