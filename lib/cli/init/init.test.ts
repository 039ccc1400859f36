import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { readJson, root, snippets } from '../../../e2e/package/project'
import { tincture } from '../../testing/cli'
import { folderWith } from '../../testing/folder'

const manifest = (more = {}) => JSON.stringify({ dependencies: { next: '16.5.2', ...more } })

const LAYOUT = `import "./globals.css";

export default function RootLayout({ children }: LayoutProps<"/">) {
  return (
    <html
      lang="en"
      className={\`\${geistSans.variable} h-full\`}
    >
      <body className="min-h-full">{children}</body>
    </html>
  );
}
`
const COLOURS = `:root {
  --background: #ffffff;
  --foreground: #171717;
}

@media (prefers-color-scheme: dark) {
  :root {
    --background: #0a0a0a;
  }
}
`
const TAILWIND = `@import "tailwindcss";

${COLOURS}
@theme inline {
  --color-background: var(--background);
  --font-sans: var(--font-geist-sans);
}

body {
  background: var(--background);
  color: var(--foreground);
  font-family: Arial, Helvetica, sans-serif;
}
`
const APP = {
  'package.json': manifest(),
  'tsconfig.json': '{}',
  'app/layout.tsx': LAYOUT,
  'app/globals.css': TAILWIND,
}

const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  )

/** Runs init, which must leave every file as it was, then applies what it printed. */
async function setUp(given) {
  const folder = folderWith(given)
  const { out, err, code } = await tincture(['init', folder])
  expect({ err, code }).toEqual({ err: '', code: 0 })
  expect(contents(folder)).toMatchObject(given)
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: folder, input: out })
  const files = contents(folder)
  for (const [path, text] of Object.entries(files))
    if (/\.[jt]sx?$/.test(path)) transformSync(text, { loader: 'tsx' })
  return { folder, out, files }
}

test("it writes the README's files, and its edits theme the layout and clear the stylesheet", async () => {
  const { files, out } = await setUp(APP)
  const readme = snippets('README.md', 'In your own app')
  expect(readme['theme.config.ts']).toContain(files['theme.config.ts'])
  expect(readme['middleware.ts']).toContain(files['proxy.ts'])
  expect(out).toContain('npm install next-tincture')
  expect(files['app/globals.css']).toBe('@import "tailwindcss";\n@import "next-tincture/preset.css";\n')
  expect(files['app/layout.tsx']).toBe(`import { ThemeSwitcher } from "next-tincture/components";
import { ThemeProvider } from "next-tincture/react";
import { getTheme, ThemeHead } from "next-tincture/server";
import { theming } from "../theme.config";
import "./globals.css";

export default async function RootLayout({ children }: LayoutProps<"/">) {
  const theme = await getTheme(theming);
  return (
    <html
      {...theme.html}
      lang="en"
      className={\`\${geistSans.variable} h-full\`}
    >
      <head>
        <ThemeHead theme={theme} />
      </head>
      <body className="min-h-full">
        <ThemeProvider {...theme.client}>
          <ThemeSwitcher />
          {children}
        </ThemeProvider>
      </body>
    </html>
  );
}
`)
})

test('a second run changes nothing, and has nothing to say once the edits are made', async () => {
  const { folder, files } = await setUp({ ...APP, 'package.json': manifest({ 'next-tincture': '*' }) })
  expect((await tincture(['init', folder])).out).toBe('Nothing is left to change.\n')
  expect(contents(folder)).toEqual(files)
})

test('JavaScript in src/, with a route group and no Tailwind', async () => {
  const { files } = await setUp({
    'package.json': manifest(),
    'src/app/(site)/layout.js': LAYOUT.replace(': LayoutProps<"/">', '').replace('./', '@/app/'),
    'src/app/globals.css': `${COLOURS}\nbody {\n  margin: 0;\n  color: red;\n  font-family: Arial;\n}`,
  })
  expect(files['src/proxy.js']).toContain("from './theme.config'")
  expect(files['src/theme.config.js']).toContain('defineTheming')
  expect(files['src/app/(site)/layout.js']).toContain('from "../../theme.config"')
  expect(files['src/app/globals.css'].replace(/\s+/g, ' ')).toBe(
    '@import "next-tincture/components.css"; body { margin: 0; font-family: var(--font-sans); }',
  )
})

test('Windows line ends, tabs, a return type and a <head> are kept', async () => {
  const layout = LAYOUT.replace('>) {', '>): ReactNode {').replace(
    '<body',
    '<head>\n<meta />\n</head>\n<body',
  )
  const { files } = await setUp({
    ...APP,
    'app/layout.tsx': layout.replaceAll('  ', '\t').replaceAll('\n', '\r\n'),
  })
  expect(files['app/layout.tsx']).toMatch(/Promise<ReactNode> \{\r\n\tconst theme.*<head>\s+<ThemeHead/s)
  expect(files['app/layout.tsx']).not.toMatch(/[^\r]\n|<head>.*<head>/s)
})

test('with cacheComponents, the layout is allowed to wait for the request', async () => {
  const { files } = await setUp({ ...APP, 'next.config.ts': 'export default {\n  cacheComponents: true,\n}' })
  expect(files['app/layout.tsx']).toContain('export const instant = false;\n\nexport default')
})

test("a shadcn/ui stylesheet keeps what is not the brand's, and is offered an import", async () => {
  const { files, out } = await setUp({
    ...APP,
    'app/globals.css': `@import "tailwindcss";\n@custom-variant dark (&:is(.dark *));\n:root { --primary: red; --gap: 1px; }\n.dark { --primary: pink }\n.card { --primary: blue }\n`,
  })
  expect(out).toContain('npx tincture import app/globals.css')
  expect(files['app/globals.css']).toMatch(
    /preset.css";\n:root { --gap: 1px; }\n.card { --primary: blue }\n$/,
  )
})

test.each([
  ['middleware.ts', 'export function middleware() {}\n', 'middleware'],
  ['proxy.ts', 'export const proxy = () => {}', 'proxy'],
  ['proxy.ts', 'export default async function guard() {}\n', 'guard'],
  ['middleware.ts', 'export default withAuth({})\n', 'ownMiddleware'],
])('an existing %s is wrapped: %s', async (path, code, name) => {
  const { files, out } = await setUp({
    ...APP,
    [path]: `export const config = { matcher: '/admin' }\n${code}`,
  })
  expect(files[path].match(/^export .*/gm)).toEqual([
    "export const config = { matcher: '/admin' }",
    `export default createThemeMiddleware(theming, ${name})`,
  ])
  expect(files[path]).toMatch(new RegExp(`^(async )?(function|const) ${name}\\b`, 'm'))
  expect(Object.keys(files).filter((file) => /^(proxy|middleware)/.test(file))).toEqual([path])
  expect(out).toContain('matcher must cover every page')
})

test('files that it cannot edit safely get instructions in place of a diff', async () => {
  const given = {
    ...APP,
    'app/layout.tsx': `import { ThemeProvider } from 'next-themes'\n${LAYOUT}`,
    'proxy.ts': "export { auth as proxy } from './auth'\n",
  }
  const { files, out } = await setUp(given)
  expect(out).toMatch(
    /in place of any other theme provider.*createThemeMiddleware\(theming, yourMiddleware\)/s,
  )
  expect(files).toMatchObject({ 'app/layout.tsx': given['app/layout.tsx'], 'proxy.ts': given['proxy.ts'] })
})

test("a Next below the peer range is to be upgraded, with the project's package manager", async () => {
  const { out } = await setUp({ ...APP, 'package.json': manifest({ next: '16.4.3' }), 'pnpm-lock.yaml': '' })
  expect(out).toContain(`pnpm add "next@${readJson(root, 'package.json').peerDependencies.next}"`)
  expect((await setUp({ ...APP, 'package.json': manifest({ next: '^16.10.0' }) })).out).not.toContain(
    'Upgrade',
  )
})

test.each([
  [{}, 'not a Next.js App Router project: it has no package.json'],
  [{ 'package.json': '{}' }, 'does not depend on next'],
  [{ 'package.json': '{' }, 'package.json:1'],
  [{ 'package.json': manifest(), 'pages/index.js': '' }, 'no app or src/app folder'],
  [{ 'package.json': manifest(), 'app/route.js': '' }, 'no layout in app renders <html>'],
  [{ ...APP, 'theme.config.tsx': 'export default {}' }, 'theme.config.tsx does not export "theming"'],
  [{ ...APP, 'app/globals.css': 'body {' }, 'globals.css:1:1: Unclosed block'],
])('it writes nothing where it cannot go on (%#)', async (given, reason) => {
  const folder = folderWith(given)
  expect(await tincture(['init', folder])).toEqual({ code: 2, out: '', err: expect.stringContaining(reason) })
  expect(contents(folder)).toEqual(given)
})
