import { expect, test } from 'vitest'
import { init, refusal } from '../../testing/init'

const GUARD = 'export function middleware() {}\n'
const edit = async (code, more = {}) =>
  (await init({ 'middleware.ts': code, ...more })).files['middleware.ts']

test('a guard with a narrow matcher keeps it, while ours covers every page', async () => {
  expect(await edit(`${GUARD}\nexport const config = { matcher: ['/dashboard/:path*', '/a\\\\.b'] }\n`)).toBe(
    String.raw`import { createThemeMiddleware } from 'next-tincture/middleware'
import { theming } from './theme.config'

function middleware() {}

export const config = { matcher: ['/', '/((?!api/|_next/static/|_next/image).*)', '/dashboard/:path*', '/a\\.b'] }

// Tincture runs on every page, and middleware only on the paths given here.
export default createThemeMiddleware(theming, middleware, { matcher: ['/dashboard/:path*', '/a\\.b'] })
`,
  )
})

test('a matcher that covers every page stays as it is, conditions and all', async () => {
  const config =
    "export const config = { matcher: [{ source: '/((?!api).*)', missing: [{ type: 'header', key: 'purpose' }] }] }"
  expect(await edit(`${GUARD}${config}\n`)).toContain(
    `${config}\n\nexport default createThemeMiddleware(theming, middleware)\n`,
  )
})

test('a wide matcher that skips one page is widened, and the guard still skips that page', async () => {
  const code = `${GUARD}export const config = { matcher: '/((?!login).*)' }\n`
  expect(await edit(code, { 'app/login/page.tsx': '' })).toContain(
    "middleware, { matcher: ['/((?!login).*)'] })",
  )
})

test.each([
  ['export const middleware = () => {}', 'middleware', 'const middleware ='],
  ['export default async function guard() {}', 'guard', 'async function guard'],
  ['export default withAuth({})', 'appMiddleware', 'const appMiddleware = withAuth({})'],
  ['export default (() => {})', 'appMiddleware', 'const appMiddleware = (() => {})'],
  ['const guard = () => {}\nexport default guard', 'guard', 'const guard'],
  ['const guard = () => {}\nexport { guard as middleware }', 'guard', 'const guard'],
  [
    "export { auth as middleware } from './auth'",
    'appMiddleware',
    "import { auth as appMiddleware } from './auth'",
  ],
  [
    "export { default } from 'next-auth/middleware'",
    'appMiddleware',
    "import appMiddleware from 'next-auth/middleware'",
  ],
  ['export const { auth: middleware } = NextAuth({})', 'middleware', 'const { auth: middleware }'],
])('%s is wrapped', async (code, name, kept) => {
  const edited = await edit(code)
  expect(edited.match(/^export .*/gm)).toEqual([`export default createThemeMiddleware(theming, ${name})`])
  expect(edited).toContain(kept)
})

test('a guard that Next prefers to a default export beside it is the one that is wrapped', async () => {
  expect(await edit(`export { default } from 'next-auth/middleware'\n${GUARD}`)).toContain(
    'createThemeMiddleware(theming, middleware)\nexport { themedMiddleware as middleware }',
  )
})

test('a test that imports the middleware by name still finds it', async () => {
  const edited = await edit(GUARD, { 'middleware.test.ts': "import { middleware } from './middleware'" })
  expect(edited).toContain('export { themedMiddleware as middleware }')
})

test.each([
  [
    `${GUARD}export const config = { matcher: [{ source: '/a', has: [{ type: 'host' }] }] }`,
    'a matcher with conditions',
  ],
  [`${GUARD}export const config = { matcher: paths() }`, 'a matcher that is not written out'],
  [
    `${GUARD}const paths = ['/a']\nexport const config = { matcher: paths }`,
    'a matcher that is not written out',
  ],
  ['module.exports = () => {}', 'no export that is its middleware'],
])('a guard that might run elsewhere afterwards is left to its author (%#)', async (code, reason) => {
  expect(await refusal({ 'middleware.ts': code })).toMatch(
    new RegExp(`^1 .*${reason}.*createThemeMiddleware`, 's'),
  )
})
