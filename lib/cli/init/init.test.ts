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

test("the layout keeps its classes, its viewport and the file's own manner", async () => {
  const { files } = await init({
    'app/globals.css': DARK,
    'app/layout.tsx': `import type { Viewport } from "next";
import "./globals.css"; // first

export const viewport: Viewport = { maximumScale: 1 };

/** The page. */
export default function RootLayout({ children }: Props): ReactNode {
\treturn (
\t\t<html
\t\t\tlang="en"
\t\t\tclassName="h-full"
\t\t>
\t\t\t<head />
\t\t\t<body>
\t\t\t\t<pre>{\`a
b\`}</pre>
\t\t\t\t{children}
\t\t\t</body>
\t\t</html>
\t);
}
`.replaceAll('\n', '\r\n'),
  })
  expect(files['app/layout.tsx']).toBe(
    `import type { Viewport } from "next";
import "./globals.css"; // first
import { ThemeProvider } from "next-tincture/react";
import { getTheme, ThemeHead } from "next-tincture/server";
import { theming } from "../theme.config";
import "next-tincture/components.css";

const viewport: Viewport = { maximumScale: 1 };

export async function generateViewport(): Promise<Viewport> {
\treturn { ...(await getTheme(theming)).viewport, ...viewport };
}

/** The page. */
export default async function RootLayout({ children }: Props): Promise<ReactNode> {
\tconst theme = await getTheme(theming);
\treturn (
\t\t<html
\t\t\t{...theme.html}
\t\t\tlang="en"
\t\t\tclassName={theme.withClass("h-full")}
\t\t>
\t\t\t<head>
\t\t\t\t<ThemeHead theme={theme} />
\t\t\t</head>
\t\t\t<body>
\t\t\t\t<ThemeProvider {...theme.client}>
\t\t\t\t\t<pre>{\`a
b\`}</pre>
\t\t\t\t\t{children}
\t\t\t\t</ThemeProvider>
\t\t\t</body>
\t\t</html>
\t);
}
`.replaceAll('\n', '\r\n'),
  )
})

test.each([
  [
    'an arrow function',
    'const Layout = ({ children }) => (\n  <html>\n    <body>{children}</body>\n  </html>\n)\nexport default Layout\n',
    /async \(\{ children \}\) => \{\n {2}const theme = await getTheme\(theming\)\n {2}return \(/,
  ],
  [
    'one line with a byte order mark',
    '\ufeffexport default function L({ children }) { return <html><body>{children}</body></html> }',
    /^\ufeffimport.*; return <html \{...theme.html\}><head><ThemeHead theme=\{theme\} \/><\/head><body><ThemeProvider/s,
  ],
  [
    'a hook, which an async component may not call',
    layout({ html: 'dir={useDirection()}' }),
    /export default function RootLayout.*\n {2}const theme = use\(getTheme\(theming\)\)/,
  ],
  [
    'names that ours would clash with',
    layout({
      imports: "import { ThemeProvider, theme } from './mui'",
      body: '<ThemeProvider theme={theme} />',
    }),
    /ThemeProvider as TinctureProvider.*<TinctureProvider \{...tincture.client\}><ThemeProvider theme=\{theme\}/s,
  ],
  [
    'a component around <html>, which may use the hook',
    'export default function L({ children }) {\n  return (\n    <Auth>\n      <html><body>{children}</body></html>\n    </Auth>\n  )\n}',
    /<ThemeProvider \{...theme.client\}>\n {6}<Auth>/,
  ],
  [
    'comments that must stay where they are',
    '// @ts-nocheck\nexport default function L() {\n  // eslint-disable-next-line\n  return <html><body /></html>\n}',
    /^\/\/ @ts-nocheck\nimport.*getTheme\(theming\)\n {2}\/\/ eslint-disable-next-line\n {2}return/s,
  ],
  [
    "a library's component as <html>",
    'export default () => <Flex as="html"><Flex as="body" /></Flex>',
    /<Flex \{...theme.html\} as="html"><head>/,
  ],
  [
    'two returns',
    'export default function L({ children }) {\n  if (closed) return <html><body /></html>\n  return <html><body>{children}</body></html>\n}',
    /const theme.*\n {2}if.*theme.html.*\n.*theme.html/,
  ],
])('a layout with %s is themed', async (_, code, expected) => {
  expect((await init({ 'app/layout.tsx': code })).files['app/layout.tsx']).toMatch(expected)
})

test('each root layout is themed, also where a shared component renders <html>, and no other is', async () => {
  const viaDocument = "import { Document } from '@/ui'\nexport default (props) => <Document {...props} />\n"
  const nested = 'export default ({ children }) => children\n'
  const { files } = await init({
    'app/layout.tsx': nested,
    'app/globals.css': DARK,
    'app/(a)/layout.tsx': viaDocument,
    'app/(a)/inner/layout.tsx': viaDocument,
    'app/(b)/layout.tsx': viaDocument,
    'ui/index.ts': "export * from './document'",
    'ui/document.tsx': layout()
      .replace('./globals', '@/app/globals')
      .replace('default function RootLayout', 'function Document'),
  })
  expect(files['ui/document.tsx'].match(/theme\.html/g)).toHaveLength(1)
  for (const group of ['(a)', '(b)']) expect(files[`app/${group}/layout.tsx`]).toContain('generateViewport')
  expect(files).toMatchObject({ 'app/layout.tsx': nested, 'app/(a)/inner/layout.tsx': viaDocument })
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

test.each([
  ['16.3.0', 'export const instant = false\n\nexport default'],
  ['16.2.12', '<Suspense>\n      <RootLayout {...props} />'],
])(
  'with cacheComponents on Next %s, the layout is allowed to wait for the request',
  async (next, expected) => {
    const given = {
      'package.json': manifest({ next }),
      'next.config.ts': 'export default { cacheComponents: true }',
    }
    expect((await init(given)).files['app/layout.tsx']).toContain(expected)
    const commentedOut = { ...given, 'next.config.ts': 'export default { /* cacheComponents: true */ }' }
    expect((await init(commentedOut)).files['app/layout.tsx']).not.toContain(expected)
  },
)

test('a boundary inside <body> does not let the layout wait for the request', async () => {
  const { files } = await init({
    'package.json': manifest({ next: '16.1.0' }),
    'next.config.ts': 'export default { cacheComponents: true }',
    'app/layout.tsx': layout({ body: '<Suspense>{children}</Suspense>' }),
  })
  expect(files['app/layout.tsx']).toContain('<RootLayout {...props} />')
})

test('an <html> that a layout imports but does not render is left alone, with the pages under that layout', async () => {
  const email = 'export const Email = () => <html><body /></html>'
  const { files, out } = await init({
    'app/layout.tsx': undefined,
    'app/page.tsx': undefined,
    'app/(site)/layout.tsx': layout(),
    'app/(site)/page.tsx': '',
    'app/(cms)/layout.tsx':
      "import { Root } from 'cms'\nimport { Email } from '@/email'\nexport default () => <Root email={Email} />",
    'app/(cms)/admin/page.tsx': '',
    'email.tsx': email,
  })
  expect(files['email.tsx']).toBe(email)
  expect(out).toContain('render per request: /.\n')
})

test('a component that renders <head> gets no second one', async () => {
  const { files } = await init({
    'app/layout.tsx': layout({ imports: "import Tags from './tags'" }).replace('<body>', '<Tags /><body>'),
    'app/tags.tsx': 'export default () => <head />',
  })
  expect(files['app/layout.tsx']).toContain('<Tags /><body><ThemeHead')
})

test("the middleware gets an extension that Next reads, and an output: 'export' set in code is mentioned", async () => {
  const { out } = await init({
    'next.config.js': "const config = { pageExtensions: ['tsx', 'mdx'] }\nif (ci) config.output = 'export'",
  })
  expect(out).toMatch(/Created proxy.tsx.*can turn on output: 'export'/s)
})

test('a class name with a quote in it stays whole', async () => {
  const { files } = await init({ 'app/layout.tsx': layout({ html: `className="font-['Inter']"` }) })
  expect(files['app/layout.tsx']).toContain(`withClass("font-['Inter']")`)
})

test("a viewport with no type is not held to Next's, and one that others import stays exported", async () => {
  const given = {
    'app/globals.css': DARK,
    'app/layout.tsx': `${layout()}export const viewport = { viewportFit: 'cover' }\n`,
  }
  expect((await init(given)).files['app/layout.tsx']).toContain('generateViewport() {')
  const { files, out } = await init({ ...given, 'app/a/page.tsx': "export { viewport } from '../layout'" })
  expect(files['app/layout.tsx']).toContain('export const viewport')
  expect(files['app/layout.tsx']).not.toContain('generateViewport')
  expect(out).toContain('add theme.viewport')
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
  expect(await format(formatted)).toContain('<html\n      {...theme.html}\n')
  expect(await format(`${formatted}const  untidy = 1\n`)).toMatch(
    /<html \{...theme.html\} .*const {2}untidy/s,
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
