import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { buildSync } from 'esbuild'
import { encode } from 'next-auth/jwt'
import { NextRequest, NextResponse } from 'next/server'
import { afterAll, expect, test, vi } from 'vitest'
import { forwarded, SERVER, site } from '../../testing/site'
import { createThemeMiddleware } from './index'

const SECRET = 'a secret for this test alone'
// The port is not the server's, as behind a proxy.
vi.stubEnv('AUTH_URL', 'http://example.test:8080')
afterAll(() => vi.unstubAllEnvs())

/** Runs a module as Next would bundle it. Auth.js imports "next/server" without an extension, which Node refuses. */
function load(contents, modules = {}) {
  const stdin = { contents, loader: 'ts', resolveDir: import.meta.dirname }
  const external = ['next', ...Object.keys(modules)]
  const [{ text }] = buildSync({ stdin, bundle: true, format: 'cjs', external, write: false }).outputFiles
  const loaded = {}
  new Function('module', 'require', text)(
    loaded,
    (name) => modules[name] ?? createRequire(import.meta.url)(name),
  )
  return loaded.exports.default
}

const { auth } = load("export { default } from 'next-auth'")({ secret: SECRET, providers: [] })

test.each([
  [{}, /^\/elsewhere$/],
  [{ rendering: 'cached' }, /^\/~a~\w+\/elsewhere$/],
])('with %j, a rewrite inside auth() stays on this server and keeps the tenant', async (config, path) => {
  const inner = auth((request) => NextResponse.rewrite(new URL('/elsewhere', request.url)))
  const { send, rendered } = site({ ...config, inner })
  const response = await send('a.example.test:8080')
  expect(new URL(response.headers.get('x-middleware-rewrite'))).toMatchObject({
    origin: SERVER,
    pathname: expect.stringMatching(path),
  })
  expect(await rendered(forwarded(response))).toBe('a')
})

test("the manual's recipe sends a stranger to sign in on the tenant's host, and lets a member through", async () => {
  const manual = readFileSync(new URL('../../../docs/middleware.md', import.meta.url), 'utf8')
  const [, recipe] = /^## Auth\.js$.*?^```ts\n(.*?)^```/ms.exec(manual)
  const { theming, rendered } = site()
  const middleware = load(recipe, {
    'next-tincture/middleware': { createThemeMiddleware },
    './auth': { auth },
    './theme.config': { theming },
  })
  const visit = (cookie) =>
    middleware(new NextRequest(`${SERVER}/account?tab=1`, { headers: { host: 'shop.a.test', cookie } }))

  const signIn = new URL((await visit('')).headers.get('location'))
  expect(signIn).toMatchObject({ origin: 'http://shop.a.test', pathname: '/sign-in' })
  expect(signIn.searchParams.get('callbackUrl')).toBe('/account?tab=1')

  const name = 'authjs.session-token'
  const session = await encode({ token: { name: 'Jo' }, secret: SECRET, salt: name })
  expect(await rendered(forwarded(await visit(`${name}=${session}`)))).toBe('a')
})
