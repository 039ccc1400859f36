import { createServer } from 'node:http'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { defineTheming, getResolvedConfig } from '../../../tenant/theming'
import { freePort } from '../../../testing/port'
import { forwarded, site } from '../../../testing/site'
import { getTenantStyles } from '../../tenant-styles'

const CHOICE = { 'x-tincture-choice': 'theme=dark; palette=' }
const { theming } = site()
const { fingerprint } = getTenantStyles(getResolvedConfig(theming), await theming.getTenant('a'))
const PAGE = `<html data-tenant="a"><style data-tincture="${fingerprint}"></style></html>`

// It stands where Next would, so that each test can say what was rendered. e2e/servers has the whole path.
let rendered, page
const next = createServer((request, response) => {
  rendered.push(request)
  response.writeHead(200, { 'content-type': 'text/html', 'x-tincture-reached': '1' }).end(page)
})
beforeAll(() => new Promise((resolve) => next.listen(0, '127.0.0.1', resolve)))
afterAll(() => next.close())
beforeEach(() => {
  ;[rendered, page] = [[], PAGE]
  vi.stubEnv('__NEXT_PRIVATE_ORIGIN', `http://127.0.0.1:${next.address().port}`)
  vi.spyOn(console, 'warn').mockReturnValue()
})
afterEach(() => void vi.useRealTimers().unstubAllEnvs().restoreAllMocks())

const shared = (config = {}) => site({ sharedPaths: ['/**'], ...config }).send
const verdictOf = (response) => response.headers.get('x-tincture-cache')

test('the page is rendered with the cookies in the key, whatever the visitor sent', async () => {
  const send = shared({ basePath: '/docs' })
  const response = await send('a.example.test', '/docs/pricing?x=1', {
    ...CHOICE,
    cookie: 'theme=light; id=7',
  })
  expect([verdictOf(response), await response.text()]).toEqual(['store', PAGE])
  expect(rendered).toMatchObject([{ url: '/docs/pricing?x=1', headers: { cookie: 'theme=dark' } }])
})

test.each([
  ['no cache in front', {}, 'a.example.test', '/', {}],
  ['a path that is not listed', { sharedPaths: ['/blog/*'] }, 'a.example.test', '/account', CHOICE],
  ['an API route', {}, 'a.example.test', '/api/me', CHOICE],
  ['a host where a cookie may choose the tenant', {}, 'example.test', '/', CHOICE],
  ['a cache that keys on another cookie', { cookie: { name: 'mode' } }, 'a.example.test', '/', CHOICE],
  ['a cache that leaves out the palette', {}, 'a.example.test', '/', { 'x-tincture-choice': 'theme=dark' }],
  [
    'middleware that says that the page is private',
    {
      inner: () => new Response(null, { headers: { 'x-middleware-next': '1', 'cache-control': 'private' } }),
    },
    'a.example.test',
    '/',
    CHOICE,
  ],
])('with %s, the request goes on as any other', async (_, config, host, path, headers) => {
  const response = await shared(config)(host, path, { ...headers, cookie: 'id=7' })
  expect([verdictOf(response), forwarded(response).get('cookie'), rendered]).toEqual([null, 'id=7', []])
})

test('requests that arrive together share one render, but never across choices or of a personal page', async () => {
  const together = (send, choices) =>
    Promise.all(choices.map(async (choice) => (await send('a.example.test', '/', choice)).text()))
  const light = { 'x-tincture-choice': 'theme=light; palette=' }
  expect(await together(shared(), [...Array(20).fill(CHOICE), light])).toEqual(Array(21).fill(PAGE))
  expect(rendered.splice(0)).toHaveLength(2)
  page = `${PAGE}<script nonce="x"></script>`
  await together(shared(), Array(3).fill(CHOICE))
  expect(rendered).toHaveLength(3)
})

test('a Server Action is never shared', async () => {
  const response = await shared()('a.example.test', '/', CHOICE, { method: 'POST' })
  expect([verdictOf(response), rendered]).toEqual([null, []])
})

test("another tenant's page is not shared, and the log says why", async () => {
  expect(verdictOf(await shared()('b.example.test', '/other', CHOICE))).toBeNull()
  expect(console.warn).toHaveBeenCalledWith(
    expect.stringContaining('/other is in sharedPaths, but is not shared'),
  )
})

test('where the server cannot reach itself, the page is rendered for each visitor', async () => {
  vi.stubEnv('__NEXT_PRIVATE_ORIGIN', `http://127.0.0.1:${await freePort()}`)
  const response = await shared()('a.example.test', '/', { ...CHOICE, cookie: 'id=7' })
  expect([verdictOf(response), forwarded(response).get('cookie')]).toEqual([null, 'id=7'])
})

test('a render that reaches another process is refused, and not given the default tenant', async () => {
  const send = shared()
  await send('a.example.test', '/', CHOICE)
  const { host, ...headers } = rendered[0].headers
  expect(forwarded(await send(host, '/', headers)).get('host')).toBe('a.example.test')
  const stray = await send(host, '/', { ...headers, 'x-tincture-host': 'another-secret a.example.test' })
  expect([stray.status, await stray.text()]).toEqual([500, expect.stringContaining('its own port')])
})

test('a page that still shows an older fingerprint is served, but not kept', async () => {
  page = PAGE.replace(fingerprint, 'older')
  const response = await shared()('a.example.test', '/', CHOICE)
  expect([verdictOf(response), await response.text()]).toEqual([null, page])
})

test('text that only quotes a nonce or an error does not keep a page from being shared', async () => {
  page = `${PAGE}<p>&lt;script nonce=&quot;x&quot;&gt; data-dgst=&quot;1&quot;</p>`
  expect(verdictOf(await shared()('a.example.test', '/', CHOICE))).toBe('store')
})

test('a copy holds until the tenant or the deployment changes, or `revalidate` has passed', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const etag = (await shared()('a.example.test', '/', CHOICE)).headers.get('etag')
  const statusOf = async (config = {}, tag = etag) =>
    (await shared(config)('a.example.test', '/', { ...CHOICE, 'if-none-match': tag })).status

  vi.advanceTimersByTime(59_000)
  expect([await statusOf(), rendered.length]).toEqual([304, 1])
  expect(await statusOf({ tenants: { a: { name: 'Renamed' } } })).toBe(200)
  expect(await statusOf({ revalidate: 30 })).toBe(200)
  const beforeStart = etag.replace(/\.\d+/, `.${Math.floor(performance.timeOrigin) - 1}`)
  expect(await statusOf({ revalidate: 1e6 }, beforeStart)).toBe(200)
  vi.stubEnv('NEXT_DEPLOYMENT_ID', 'next')
  expect(await statusOf()).toBe(200)
})

test('sharedPaths is refused in the modes that do not render per request', () => {
  expect(() => defineTheming({ rendering: 'cached', sharedPaths: ['/'] })).toThrow(
    'It is for per-request pages',
  )
})

test('where the middleware throws for want of Accept-Language, the page is rendered for each visitor', async () => {
  const inner = ({ headers }) => void Intl.getCanonicalLocales(headers.get('accept-language') ?? '*')
  const response = await shared({ inner })('a.example.test', '/intl', { ...CHOICE, 'accept-language': 'de' })
  expect(verdictOf(response)).toBeNull()
  expect(forwarded(response).get('accept-language')).toBe('de')
  expect(console.warn).toHaveBeenCalledWith(
    expect.stringContaining('/intl is in sharedPaths, but is not shared'),
  )
})

test.each([
  [
    'a part that React settles in an unknown way',
    '<!--$?--><template id="B:0"></template><script>$RZ("B:0")</script>',
  ],
  ['tags for link previews outside its head', '</head><meta property="og:title" content="A"/>'],
])('a page with %s is not shared', async (_, markup) => {
  page = PAGE + markup
  expect(verdictOf(await shared()('a.example.test', '/', CHOICE))).toBeNull()
})
