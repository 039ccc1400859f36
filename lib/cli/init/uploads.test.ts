import { expect, test } from 'vitest'
import { init, manifest } from '../../testing/init'

const POST = 'export async function POST() {}'
const CONFIG = 'const config = {\n  typedRoutes: true,\n}\nexport default withMDX(config)\n'

test.each([
  ['a route that the middleware runs on', { 'app/upload/route.ts': POST }, "'100mb'"],
  [
    'a large limit for Server Actions',
    { 'next.config.ts': "export default { experimental: { serverActions: { bodySizeLimit: '1gb' } } }" },
    "'1024mb'",
  ],
  [
    "an API route that the app's own middleware runs on",
    { 'app/api/files/route.ts': POST, 'proxy.ts': 'export default function guard() {}' },
    "'100mb'",
  ],
])("Next's limit on bodies is raised for %s", async (_, more, limit) => {
  const { files } = await init({ 'next.config.ts': CONFIG, ...more })
  expect(files['next.config.ts']).toContain(`proxyClientMaxBodySize: ${limit}`)
})

test.each([
  ['the matcher skips the route', { 'app/api/files/route.ts': POST }],
  ['the route takes no body', { 'app/feed/route.ts': 'export function GET() {}' }],
  ['Next has no limit', { 'app/upload/route.ts': POST, 'package.json': manifest({ next: '14.2.0' }) }],
])('next.config stays as it is where %s', async (_, more) => {
  expect((await init({ 'next.config.ts': CONFIG, ...more })).files['next.config.ts']).toBe(CONFIG)
})

test('where next.config cannot be edited, each route at risk is named with the fix', async () => {
  const { out } = await init({
    'next.config.ts': 'export default () => make()',
    'app/upload/[id]/route.ts': POST,
  })
  expect(out).toContain("For /upload/[id], add proxyClientMaxBodySize: '100mb' to experimental")
})
