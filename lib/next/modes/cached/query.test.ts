import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { forwarded, site } from '../../../testing/site'

const rewriteOf = (response) => response.headers.get('x-middleware-rewrite')
const listenOn = (address) => vi.stubEnv('__NEXT_PRIVATE_ORIGIN', `http://${address}:3000`)
afterEach(() => void vi.unstubAllEnvs().restoreAllMocks())

describe('with dynamicPaths', () => {
  const config = { rendering: 'cached', dynamicPaths: ['/search/**'] }

  test("a cached page is asked for again without its query, which the app's middleware still sees once", async () => {
    listenOn('localhost')
    const seen = []
    const inner = ({ nextUrl }) => void seen.push(nextUrl.search)
    const { send } = site({ ...config, inner, basePath: '/app', selectTenant: { query: 'as' } })
    const first = await send('example.test', '/app/x?as=b&token=1')
    expect(rewriteOf(first)).toBe('ws://localhost:3000/app/x')
    const headers = { ...Object.fromEntries(forwarded(first)), host: 'localhost:3000' }
    expect(rewriteOf(await send('localhost:3000', '/app/x', headers))).toMatch(/\/app\/~b~\w+\/x$/)
    expect(seen).toEqual(['?as=b&token=1'])
  })

  test('a listed page and a route outside the segment keep their query', async () => {
    listenOn('localhost')
    const { send } = site(config)
    expect(rewriteOf(await send('a.example.test', '/search/all?q=1'))).toMatch(/~a~\w+\/search\/all\?q=1$/)
    expect(rewriteOf(await send('a.example.test', '/api/x?q=1'))).toBeNull()
  })

  test('where the server does not know its address, a query gets a page of its own, and the log says why once', async () => {
    const log = vi.spyOn(console, 'warn').mockReturnValue()
    const { send } = site(config)
    const [first, second] = [
      await send('a.example.test', '/x?token=1'),
      await send('a.example.test', '/x?token=1'),
    ]
    const plain = await send('a.example.test', '/x?_rsc=1')
    expect(new Set([first, second, plain].map(rewriteOf)).size).toBe(3)
    expect(rewriteOf(plain)).toMatch(/\/~a~[a-z\d]{14}\/x$/)
    expect(first.headers.get('cache-control')).toBe('private, no-store')
    expect(log.mock.calls).toEqual([[expect.stringContaining('with a query are not cached')]])
  })

  test("a Server Action is sent on without its query, and not through Next's proxy", async () => {
    const server = createServer(async (request, response) => {
      const body = Buffer.concat(await request.toArray()).toString()
      response.setHeader('set-cookie', ['a=1', 'b=2'])
      response.end(JSON.stringify({ url: request.url, headers: request.headers, body }))
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close())
    vi.stubEnv('__NEXT_PRIVATE_ORIGIN', `http://127.0.0.1:${server.address().port}`)

    const post = { method: 'POST', body: '["Jo"]' }
    const response = await site(config).send('a.example.test', '/x?token=1', { 'next-action': '7' }, post)
    expect(rewriteOf(response)).toBeNull()
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
    expect(await response.json()).toMatchObject({
      url: '/x',
      body: '["Jo"]',
      headers: { 'next-action': '7', 'x-forwarded-host': 'a.example.test', 'x-tincture-query': '?token=1' },
    })
  })

  test('a query in the header counts only from this process', async () => {
    const response = await site(config).send('example.test', '/', { 'x-tincture-query': '?as=b' })
    expect([response.status, response.headers.get('cache-control')]).toEqual([500, 'no-store'])
  })
})
