import { afterEach, expect, test, vi } from 'vitest'
import { SERVER, site } from '../../../testing/site'

afterEach(() => vi.unstubAllEnvs())

async function rewrite(stages, path, config = {}, headers = {}) {
  vi.stubEnv('__NEXT_REWRITES', JSON.stringify(stages))
  const response = await site({ rendering: 'cached', ...config }).send('a.example.test', path, headers)
  const to = response.headers.get('x-middleware-rewrite')
  return to?.replace(SERVER, '').replace(/~a~\w+/, 'SEGMENT') ?? 'left to Next'
}

const afterFiles = [
  { source: '/plans', destination: '/pricing' },
  { source: '/pricing', destination: '/never' },
  { source: '/old/:slug*', destination: '/new/:slug*?from=:slug*' },
  { source: '/blog/:path*', destination: 'https://zone.example.test/blog/:path*' },
  { source: '/feed', destination: '/api/feed' },
  { source: '/:site/own', destination: '/:site/other' },
  { source: '/beta', destination: '/v:n', has: [{ type: 'cookie', key: 'beta', value: '(?<n>\\d)' }] },
  { source: '/ask', destination: '/form', missing: [{ type: 'query', key: 'q' }] },
]

test.each([
  ['/plans?x=1', '/SEGMENT/pricing?x=1'],
  ['/plans/', '/SEGMENT/pricing'],
  ['/old/caf%C3%A9/b', '/SEGMENT/new/caf%C3%A9/b?from=caf%C3%A9%2Fb'],
  ['/blog/post', 'left to Next'],
  ['/feed', 'left to Next'],
  ['/team/own', '/SEGMENT/team/own'],
  ['/beta', '/SEGMENT/beta'],
  ['/ask', '/SEGMENT/form'],
  ['/ask?q=1', '/SEGMENT/ask?q=1'],
])('with the rewrites of next.config, %s goes to %s', async (path, expected) => {
  expect(await rewrite({ afterFiles }, path)).toBe(expected)
})

test("a condition's groups are params", async () => {
  expect(await rewrite({ afterFiles }, '/beta', {}, { cookie: 'beta=2' })).toBe('/SEGMENT/v2')
})

test('beforeFiles lead on to later rewrites, under a basePath', async () => {
  const stages = {
    beforeFiles: [{ source: '/app/a', destination: '/app/b' }],
    afterFiles: [{ source: '/app/b', destination: '/app/c' }],
  }
  expect(await rewrite(stages, '/app/a', { basePath: '/app' })).toBe('/app/SEGMENT/c')
})

test('a fallback rewrite is told how to allow for the segment', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await rewrite({ fallback: [{ source: '/:path*', destination: 'https://old.example.test/:path*' }] }, '/')
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Write its source as /:site/:path*'))
  warn.mockRestore()
})
