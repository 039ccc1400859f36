import { expect, test } from 'vitest'
import { init, layout, manifest } from '../../../testing/init'

const viaLibrary = (code) => code.replaceAll('<html', '<Flex as="html"').replaceAll('</html>', '</Flex>')
const DARK = ':root { --primary: red }\n.dark { --primary: pink }\n'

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
import { ThemedHtml, getTheme } from "next-tincture/server";
import { theming } from "../theme.config";
import "next-tincture/components.css";

const viewport: Viewport = { maximumScale: 1 };

export async function generateViewport(): Promise<Viewport> {
\treturn { ...(await getTheme(theming)).viewport, ...viewport };
}

/** The page. */
export default function RootLayout({ children }: Props): ReactNode {
\treturn (
\t\t<ThemedHtml
\t\t\ttheming={theming}
\t\t\tlang="en"
\t\t\tclassName="h-full"
\t\t>
\t\t\t<head />
\t\t\t<body>
\t\t\t\t<pre>{\`a
b\`}</pre>
\t\t\t\t{children}
\t\t\t</body>
\t\t</ThemedHtml>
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
    /^\ufeffimport.*; return <ThemeProvider \{...theme.client\}><Flex \{...theme.html\} as="html"><head><ThemeHead theme=\{theme\} \/><\/head><body>/s,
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
    /ThemeProvider as TinctureProvider.*<TinctureProvider \{...tincture.client\}>.*<ThemeProvider theme=\{theme\}/s,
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
])(
  'a layout with %s gets ThemedHtml, or its parts where a library renders <html>',
  async (_, code, expected) => {
    const themed = async (text) => (await init({ 'app/layout.tsx': text })).files['app/layout.tsx']
    expect(await themed(code)).not.toContain('<html')
    expect(await themed(viaLibrary(code))).toMatch(expected)
  },
)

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
  expect(files['ui/document.tsx'].match(/<ThemedHtml/g)).toHaveLength(1)
  for (const group of ['(a)', '(b)']) expect(files[`app/${group}/layout.tsx`]).toContain('generateViewport')
  expect(files).toMatchObject({ 'app/layout.tsx': nested, 'app/(a)/inner/layout.tsx': viaDocument })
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
    'app/layout.tsx': viaLibrary(layout({ imports: "import Tags from './tags'" })).replace(
      '<body>',
      '<Tags /><body>',
    ),
    'app/tags.tsx': 'export default () => <head />',
  })
  expect(files['app/layout.tsx']).toContain('<Tags /><body><ThemeHead')
})

test('a class name with a quote in it stays whole', async () => {
  const { files } = await init({
    'app/layout.tsx': viaLibrary(layout({ html: `className="font-['Inter']"` })),
  })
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

test("a package's import goes before the app's own, where linters want it", async () => {
  const { files } = await init({
    'app/globals.css': DARK,
    'app/layout.tsx': layout({ imports: "import { Nav } from './nav'" }),
  })
  expect(files['app/layout.tsx'].match(/(?<=from ').*(?=')/g)).toEqual([
    'next-tincture/server',
    'next',
    './nav',
    '../theme.config',
  ])
})

test('a TypeScript that knows no async components gets the parts', async () => {
  const { files } = await init({ 'package.json': manifest({ typescript: '^4.9.5' }) })
  expect(files['app/layout.tsx']).toContain('<html {...theme.html}')
})
