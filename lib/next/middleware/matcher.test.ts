import { createRequire } from 'node:module'
import fc from 'fast-check'
import { NextResponse } from 'next/server'
import { expect, test } from 'vitest'
import { site } from '../../testing/site'
import { compileMatcher } from './matcher'

const { getMiddlewareMatchers } = createRequire(import.meta.url)(
  'next/dist/build/analysis/get-page-static-info',
)

const guard = (request) => NextResponse.redirect(new URL('/login', request.url))

test('a guard runs on the paths of its matcher, however they are spelled, and nowhere else', async () => {
  const { visit } = site({ inner: guard, matcher: ['/dashboard/:path*'], selectTenant: { path: '/t' } })
  for (const path of ['/dashboard', '/dashboard/', '/dashboard/a/b', '/%64ashboard', '/t/a/dashboard'])
    expect(await visit('example.test', path), path).toBe(307)
  for (const path of ['/', '/login', '/dashboards', '/%'])
    expect(await visit('a.example.test', path), path).toBe('a')
})

test('the matcher is written without basePath, as it is for Next', async () => {
  const { visit } = site({ inner: guard, matcher: '/admin', basePath: '/shop' })
  expect([await visit('a.example.test', '/shop/admin'), await visit('a.example.test', '/shop')]).toEqual([
    307,
    'a',
  ])
})

test.each(['/', '/a', '/a/:path*', '/a/:path+', '/a/:id', '/(a|b)(.*)', '/:locale/a', '/((?!a|.*\\..*).*)'])(
  '%s matches the paths that it matches in Next',
  (source) => {
    const theirs = new RegExp(getMiddlewareMatchers(source, {})[0].regexp)
    const ours = compileMatcher(source)
    const segments = fc.array(fc.constantFrom('a', 'A', 'b', 'ab', 'a.json', 'a.rsc', 'x.png', ''), {
      maxLength: 3,
    })
    fc.assert(
      fc.property(segments, (parts) => ours(`/${parts.join('/')}`) === theirs.test(`/${parts.join('/')}`)),
    )
  },
)

test.each(['dashboard', '/a/(b'])('the matcher %s is refused at start', (matcher) => {
  expect(() => site({ inner: guard, matcher })).toThrow('is not a path pattern')
})
