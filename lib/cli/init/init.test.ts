import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tincture } from '../../testing/cli'
import { folderWith } from '../../testing/folder'
import { appWith, contents, init, layout, manifest, refusal } from '../../testing/init'

const DARK = ':root { --primary: red }\n.dark { --primary: pink }\n'

test('it adds a config that leaves every host as it was, and says what it did', async () => {
  const { config, out } = await init({ 'app/(shop)/cart/[id]/page.tsx': '', 'app/_draft/page.tsx': '' })
  expect(config).toMatchObject({ inherit: true, fallback: { tenant: 'default' } })
  expect(config).not.toHaveProperty('rootDomain')
  expect(out).toContain('Created proxy.ts\nCreated theme.config.ts\nEdited app/layout.tsx\n')
  expect(out).toContain('These pages now render per request: /, /cart/[id].\n')
  expect(out).toMatch(/Next:\n.*npm install next-tincture/)
})

test('without --write, standard output holds only the diff, and advice goes to standard error', async () => {
  const { diff } = await init({ 'pnpm-lock.yaml': '' })
  expect(diff.out.split('\n').filter((line) => !/^([-+ @\\]|$)/.test(line))).toEqual([])
  expect(diff.err).toMatch(/Would edit app\/layout.tsx.*per request.*--write.*pnpm add next-tincture/s)
})

test.each([
  ['--static', {}, ['--static']],
  ["output: 'export'", { 'next.config.mjs': "export default { output: 'export' }" }, []],
])('with %s, there is one brand and no middleware', async (_, given, flags) => {
  const { config, files, out } = await init(given, ...flags)
  expect(config).toEqual({ rendering: 'static', stylesheet: { dark: false } })
  expect(Object.keys(files).filter((path) => /proxy|middleware/.test(path))).toEqual([])
  expect(out).toContain('No page renders per request')
})

test('--static --tenants adds the brand route, and nothing that reads the request', async () => {
  const cacheComponents = { 'next.config.ts': 'export default { cacheComponents: true }' }
  const css =
    ':root { --primary: #4f46e5 } @media (prefers-color-scheme: dark) { :root { --primary: #818cf8 } }'
  const { config, files, out } = await init(
    { ...cacheComponents, 'app/globals.css': css },
    '--static',
    '--tenants',
  )
  expect(config).toMatchObject({
    rendering: 'static',
    brandPath: '/brand',
    tenants: { acme: { name: 'Acme' } },
  })
  expect(files).toMatchObject(cacheComponents)
  expect(files['app/brand/[file]/route.ts']).toContain('export const GET = createBrandHandler(theming)')
  expect(files['app/layout.tsx']).not.toMatch(/instant|getTheme/)
  expect(Object.keys(files).join()).not.toMatch(/middleware|proxy/)
  expect(out).toContain('acme.localhost')

  expect((await init(cacheComponents)).out).toMatch(
    /shell is now empty.*\n.*init --write --static --tenants\n/,
  )
})

test("the brand route keeps out of the app's own /brand", async () => {
  const { config, files } = await init(
    { 'app/(shop)/brand/[id]/page.tsx': 'export default () => null' },
    '--static',
    '--tenants',
  )
  expect(config.brandPath).toBe('/tenant-brand')
  expect(files).toHaveProperty(['app/tenant-brand/[file]/route.ts'])
})

test('an exported site cannot have tenants', async () => {
  const exported = { 'next.config.ts': "export default { output: 'export' }" }
  expect(await refusal(exported, '--static', '--tenants')).toMatch(/^1 .*output: 'export'/s)
})

test('a page that is forced static gets the script, and is not listed as dynamic', async () => {
  const { config, out } = await init({ 'app/about/page.tsx': "export const dynamic = 'force-static'" })
  expect(config).toMatchObject({ script: true, attribute: [] })
  expect(out).toContain('render per request: /.\n')
})

test('a static site that turns to tenants gets its middleware from a second run', async () => {
  const { files } = await init({}, '--static')
  const config = files['theme.config.ts'].replace("rendering: 'static'", 'tenants: {}')
  expect((await init({ ...files, 'theme.config.ts': config })).out).toMatch(/^Created proxy.ts\n\n/)
})

test('JavaScript in src/ on Next 14 gets JavaScript in src/, and middleware by that name', async () => {
  const { files } = await init({
    ...Object.fromEntries(Object.keys(appWith()).map((path) => [path, undefined])),
    'package.json': manifest({ next: '^14.0.0' }),
    'src/app/(site)/layout.js': layout().replace(': { children: React.ReactNode }', ''),
  })
  expect(files['src/middleware.js']).toContain("from './theme.config'")
  expect(files['src/app/(site)/layout.js']).toContain("from '../../theme.config'")
})

test("the middleware gets an extension that Next reads, and an output: 'export' set in code is mentioned", async () => {
  const { out } = await init({
    'next.config.js': "const config = { pageExtensions: ['tsx', 'mdx'] }\nif (ci) config.output = 'export'",
  })
  expect(out).toMatch(/Created proxy.tsx.*can turn on output: 'export'/s)
})

test('it warns that dynamicParams = false needs a prerendered page', async () => {
  const given = { 'app/[slug]/page.tsx': 'export const dynamicParams = false' }
  expect((await init(given)).out).toContain('Call notFound() for unknown params in /[slug].')
})

test.each([
  ['', "experimental: { instantInsights: { validationLevel: 'manual-warning' } },\n  cacheComponents"],
  [
    'experimental: { taint: true },',
    "{ instantInsights: { validationLevel: 'manual-warning' }, taint: true }",
  ],
  ['...shared,', '{\n  cacheComponents: true,...shared,\n}'],
])(
  'with cacheComponents and "%s", next dev is told not to report the viewport on every page',
  async (more, expected) => {
    const config = `export default {\n  cacheComponents: true,${more}\n}`
    const { files, out } = await init({ 'app/globals.css': DARK, 'next.config.ts': config })
    expect(files['next.config.ts']).toContain(expected)
    expect(out).toContain('next dev')
  },
)

test("another tool's theme.config is left alone", async () => {
  const { files } = await init({ 'theme.config.tsx': 'export default {}' })
  expect(files['theme.config.tsx']).toBe('export default {}')
  expect(files['proxy.ts']).toContain("from './tincture.config'")
})

test("the project's Prettier formats the files that it had formatted, and no others", async () => {
  const long = 'a-class-name '.repeat(4).trim()
  const format = async (code) => {
    const folder = folderWith(
      appWith({
        'package.json': manifest({ prettier: '3' }),
        '.prettierrc': '{ "semi": false, "singleQuote": true, "printWidth": 90 }',
        'app/layout.tsx': code,
      }),
    )
    mkdirSync(join(folder, 'node_modules'))
    symlinkSync(
      join(import.meta.dirname, '../../../node_modules/prettier'),
      join(folder, 'node_modules/prettier'),
      'junction',
    )
    await tincture(['init', folder, '--write'])
    return readFileSync(join(folder, 'app/layout.tsx'), 'utf8')
  }
  const formatted = layout({ html: `className="${long}"` })
  expect(await format(formatted)).toContain('<ThemedHtml\n      theming={theming}\n')
  expect(await format(`${formatted}const  untidy = 1\n`)).toMatch(
    /<ThemedHtml theming=\{theming\} .*const {2}untidy/s,
  )
})

test('when one file cannot be written, the others are put back', async () => {
  const folder = folderWith({ ...appWith(), 'proxy.ts/in-the-way': '' })
  const before = contents(folder)
  const result = await tincture(['init', folder, '--write'])
  expect(result).toMatchObject({ code: 2, err: expect.stringContaining('Nothing was changed') })
  expect(contents(folder)).toEqual(before)
})

test.each([
  [{ 'package.json': undefined }, /^2 .*not a Next.js App Router project: it has no package.json/],
  [{ 'package.json': '{}' }, /^2 .*does not depend on next/],
  [{ 'package.json': '{' }, /^2 .*package.json:1/],
  [{ 'app/layout.tsx': undefined }, /^2 .*no layout in app renders <html>/],
  [{ 'package.json': manifest({ next: '^13.4.8' }) }, /^1 .*Upgrade Next to 14.2/s],
  [{ 'package.json': manifest({ next: '14.1.4' }) }, /^1 .*Upgrade Next to 14.2/s],
  [{ 'package.json': manifest({ ui: 'workspace:*' }) }, /^1 .*Install the dependencies.* ui /s],
  [{ 'app/layout.tsx': 'export default () => <Root />' }, /^1 .*No <html> was found in app\/layout.tsx/s],
  [{ 'app/layout.tsx': `'use cache'\n${layout()}` }, /^1 .*has 'use cache'/s],
  [{ 'app/globals.css': 'body {' }, /^1 .*globals.css:1:1: Unclosed block/s],
  [{ 'app/layout.tsx': 'export default <' }, /^1 .*app\/layout.tsx cannot be read/s],
  [{ 'app/layout.tsx': Buffer.from(`// caf\xe9\n${layout()}`, 'latin1') }, /^1 .*is not UTF-8/s],
  [{ 'app/a/page.tsx': "export const dynamic = 'error'" }, /^1 .*\/a must stay static.*--static/s],
  [{ 'app/[a]/page.tsx': 'export const generateStaticParams = () => []' }, /^1 .*\/\[a\] must stay static/s],
])('it writes nothing, and says why, where it cannot go on (%#)', async (given, reason) => {
  expect(await refusal(given)).toMatch(reason)
})
