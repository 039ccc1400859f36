import { expect, test } from 'vitest'
import { init, layout, manifest, refusal } from '../../../testing/init'

const TOGGLE =
  "'use client'\nimport { useTheme } from 'next-themes'\nexport const Toggle = () => useTheme().theme\n"

/** An app whose layout renders `<Providers PROPS>`, which is this code. */
const withProviders = (code, props = '', more = {}) => ({
  'app/layout.tsx': layout({
    imports: "import { Providers } from '@/ui'",
    body: `<Providers${props && ` ${props}`}>{children}</Providers>`,
  }),
  'ui/index.ts': "export * from './toggle'\nexport * from './providers'\n",
  'ui/providers.tsx': code,
  'ui/toggle.tsx': TOGGLE,
  ...more,
})

const direct = (props, more) =>
  withProviders("export { ThemeProvider as Providers } from 'next-themes'\n", props, more)

async function migrate(given) {
  const result = await init(given)
  expect(Object.values(result.files).filter((text) => /['"]next-themes/.test(text))).toEqual([])
  expect(result.files['ui/toggle.tsx']).toBe(TOGGLE.replace('next-themes', 'next-tincture/react'))
  return result
}

test("the provider leaves the app's own Providers, and its props become the config", async () => {
  const { files, config } = await migrate(
    withProviders(
      `'use client'
import { ThemeProvider } from 'next-themes'
import { Query } from './query'
import site from './site'

export function Providers({ children }) {
  return (
    <Query>
      <ThemeProvider attribute="class" defaultTheme={site.theme} storageKey="mode" disableTransitionOnChange>
        {children}
      </ThemeProvider>
    </Query>
  )
}
`,
      '',
      { 'ui/site.js': "const site = { theme: 'dark', url: process.env.URL }\nmodule.exports = site" },
    ),
  )
  expect(files['ui/providers.tsx']).toBe(`'use client'
import { Query } from './query'

export function Providers({ children }) {
  return (
    <Query>
      {children}
    </Query>
  )
}
`)
  expect(config).toMatchObject({
    stylesheet: { colorScheme: true },
    attribute: 'class',
    script: true,
    defaultTheme: 'dark',
    migrateStorageKey: 'mode',
  })
  expect(files['app/layout.tsx']).toContain(
    '<ThemeTransition effect="none" /><Providers>{children}</Providers>',
  )
})

test.each([
  [
    '{ children, ...props }: ThemeProviderProps',
    '<Next {...props}>{children}</Next>',
    '({ children }: { children?: React.ReactNode }) {\n  return <>{children}</>',
  ],
  ['props: React.ComponentProps<typeof Next>', '<Next {...props} />', '<>{props.children}</>'],
])('a wrapper that only passes on (%s) is taken out of the layout', async (parameters, markup, left) => {
  const code = `import { ThemeProvider as Next } from 'next-themes'
${parameters.includes('ThemeProviderProps') ? "import { type ThemeProviderProps } from 'next-themes/dist/types'" : ''}
export function Providers(${parameters}) {
  return ${markup}
}`
  const { files, config } = await migrate(withProviders(code, 'attribute="data-mode"'))
  expect(config.attribute).toBe('data-mode')
  expect(files['app/layout.tsx']).not.toContain('Providers')
  expect(files['ui/providers.tsx']).toContain(left)
  expect(files['ui/providers.tsx']).not.toContain('import')
})

test("a wrapper's own props give way to its caller's, and the rest of it stays", async () => {
  const code = `import { ThemeProvider } from 'next-themes'
export const Providers = ({ children, user, ...props }) => (
  <ThemeProvider attribute="class" defaultTheme="dark" {...props}><Hotkey user={user} />{children}</ThemeProvider>
)`
  const { files, config } = await migrate(withProviders(code, 'defaultTheme="light" user={user}'))
  expect(config).toMatchObject({ attribute: 'class', defaultTheme: 'light' })
  expect(files['app/layout.tsx']).toContain('<Providers user={user}>')
  expect(files['ui/providers.tsx']).toContain(
    '({ children, user }) => (\n  <><Hotkey user={user} />{children}</>',
  )
})

test('props that arrive as one object are read too', async () => {
  const code = `import { ThemeProvider, type ThemeProviderProps } from 'next-themes'
interface Props { children: React.ReactNode; themeProps?: ThemeProviderProps }
export const Providers = ({ children, themeProps }: Props) => <Kit><ThemeProvider {...themeProps}>{children}</ThemeProvider></Kit>`
  const { config } = await migrate(
    withProviders(code, "themeProps={{ attribute: 'class', defaultTheme: 'dark' }}"),
  )
  expect(config).toMatchObject({ attribute: 'class', defaultTheme: 'dark' })
})

test.each([
  ['', { attribute: 'data-theme' }],
  ['enableSystem={false}', { defaultTheme: 'light', brand: { system: false } }],
  [
    "themes={['light', 'midnight', 'sand']}",
    { brand: { themes: { midnight: { scheme: 'dark' }, sand: { scheme: 'light' } } } },
  ],
  [
    "attribute={['class', 'data-mode']} value={{ dark: 'night' }}",
    { attribute: ['class', 'data-mode'], value: { dark: 'night' } },
  ],
])('the props %s carry over', async (props, expected) => {
  expect((await migrate(direct(props))).config).toMatchObject(expected)
})

test('a forced theme stays forced, and a root layout that had no provider stays light', async () => {
  const { 'app/layout.tsx': themed, ...rest } = direct('forcedTheme="dark"')
  const { files } = await migrate({
    ...rest,
    'app/layout.tsx': undefined,
    'app/(a)/layout.tsx': themed,
    'app/(b)/layout.tsx': layout(),
  })
  expect(files['app/(a)/layout.tsx']).toContain(
    "const theme = await getTheme(theming, { forcedTheme: 'dark' })",
  )
  expect(files['app/(b)/layout.tsx']).toContain(
    "const theme = await getTheme(theming, { forcedTheme: 'light' })",
  )
})

test('a theme that was written on <html> to quiet a hydration warning is taken off', async () => {
  const given = direct('attribute="class"')
  const written = given['app/layout.tsx'].replace(
    'lang="en"',
    `className="light a" style={{ colorScheme: 'light' }}`,
  )
  const { files } = await migrate({ ...given, 'app/layout.tsx': written })
  expect(files['app/layout.tsx']).toContain("<html {...theme.html} className={theme.withClass('a')}>")
})

test('a component in <head> that uses the hook is put under the provider', async () => {
  const given = direct('')
  const code = given['app/layout.tsx']
    .replace('{ Providers }', '{ Providers, Toggle }')
    .replace('<body>', '<head><Toggle /></head><body>')
  const { files } = await migrate({ ...given, 'app/layout.tsx': code })
  expect(files['app/layout.tsx']).toMatch(/<ThemeProvider \{...theme.client\}>\s*<html/)
})

test('a comparison on <html> is not taken for a class', async () => {
  const given = direct('attribute="class"')
  const written = given['app/layout.tsx'].replace('lang="en"', "className={mode === 'dark' ? 'dark a' : 'a'}")
  const { files } = await migrate({ ...given, 'app/layout.tsx': written })
  expect(files['app/layout.tsx']).toContain("withClass(mode === 'dark' ? 'a' : 'a')")
})

test("a test's provider becomes one that needs no server, and its mock replaces our hook", async () => {
  const { files, out } = await migrate(
    direct('', {
      'ui/a.test.tsx': `import { ThemeProvider } from 'next-themes'\nrender(<ThemeProvider attribute="class"><Toggle /></ThemeProvider>)`,
      'ui/b.test.tsx':
        "vi.mock('next-themes', () => vi.importActual<typeof import('next-themes')>('next-themes'))",
      'ui/c.test.tsx': "import './toggle'",
    }),
  )
  expect(files['ui/a.test.tsx']).toContain(
    "<ThemeStoreProvider store={createThemeStore({ attribute: 'class' })}><Toggle /></ThemeStoreProvider>",
  )
  expect(files['ui/b.test.tsx'].match(/'next-tincture\/react'/g)).toHaveLength(3)
  expect(out).toContain('In tests and stories such as ui/c.test.tsx')
})

const WRAPPER = `import { ThemeProvider } from 'next-themes'
export const Providers = ({ children, ...props }) => <ThemeProvider {...props}>{children}</ThemeProvider>`

test('a provider that next/dynamic loads is followed', async () => {
  const imports = "const Lazy = dynamic(() => import('@/ui').then((ui) => ui.Providers))"
  const { files, config } = await migrate({
    ...withProviders(WRAPPER),
    'app/layout.tsx': layout({ imports, body: '<Lazy attribute="class">{children}</Lazy>' }),
  })
  expect(config.attribute).toBe('class')
  expect(files['app/layout.tsx']).toContain('<Lazy>{children}</Lazy>')
})

test('a wrapper whose file imports a stylesheet stays in the layout', async () => {
  const { files } = await migrate(withProviders(`import 'kit/styles.css'\n${WRAPPER}`, 'attribute="class"'))
  expect(files['app/layout.tsx']).toContain('<Providers>{children}</Providers>')
})

test('a wrapper that nothing renders gets a provider that needs no props', async () => {
  const { files } = await migrate(direct('', { 'unused.tsx': WRAPPER }))
  expect(files['unused.tsx']).toContain('({ children }) => <ThemeStoreProvider store={createThemeStore()}>')
})

test('a caller keeps the props that its wrapper still reads or requires, and loses the others', async () => {
  const code = `import { ThemeProvider } from 'next-themes'
type Props = { children: Node; nonce?: string; defaultTheme: string; themeProps?: object }
export const Providers = ({ children, nonce, defaultTheme, themeProps }: Props) => (
  <ThemeProvider nonce={nonce} defaultTheme={defaultTheme} {...themeProps}><Tags nonce={nonce} />{children}</ThemeProvider>
)`
  const { files } = await migrate(
    withProviders(code, 'nonce={nonce} defaultTheme="dark" // why\n themeProps={{}}'),
  )
  expect(files['app/layout.tsx']).toMatch(/<Providers nonce=\{nonce\} defaultTheme="dark" \/\/ why\s*\n\s*>/)
  expect(files['ui/providers.tsx']).toContain('({ children, nonce }: Props)')
})

test('it names a variable that only the provider used', async () => {
  const given = direct('nonce={nonce}')
  const { out } = await migrate({
    ...given,
    'app/layout.tsx': `${given['app/layout.tsx']}const nonce = read()\n`,
  })
  expect(out).toContain('In app/layout.tsx, nonce was only for next-themes.')
})

test('a theme that setTheme names is offered, though the provider did not list it', async () => {
  const page = "import { useTheme } from 'next-themes'\nsetTheme(theme === 'other' ? 'night' : 'cupcake')"
  const { config } = await migrate(direct('', { 'app/page.tsx': page }))
  expect(config.brand.themes).toEqual({ night: { scheme: 'dark' }, cupcake: { scheme: 'light' } })
})

test('with no provider to be found, next-themes stays, and a switch that uses it is left in charge', async () => {
  const page = `${TOGGLE}useTheme().setTheme('dark')\n`
  const { files, config } = await init({ 'app/page.tsx': page, 'app/globals.css': '.dark {}' })
  expect(files['app/page.tsx']).toBe(page)
  expect(config.stylesheet).toEqual({ dark: '.dark' })
})

test('Tailwind 3 keeps .dark if a prop that moves to the config named it, and not if it was dropped before', async () => {
  const styles = {
    'app/globals.css': '@tailwind base;\n@layer base { .dark {} }',
    'tailwind.config.js': 'export default { content }',
  }
  const configAfter = async (props) => (await init(direct(props, styles))).files['tailwind.config.js']
  expect(await configAfter('attribute="class" defaultTheme="dark"')).toContain("safelist: ['dark']")
  expect(await configAfter('attribute="class"')).not.toContain('safelist')
})

test("a library's use of next-themes holds the app back only if they share one copy", async () => {
  const shared = direct('', {
    'package.json': manifest({ 'next-themes': '0.4', comments: '1' }),
    'node_modules/next-themes/package.json': '{}',
    'node_modules/comments/package.json': '{ "dependencies": { "next-themes": "*" } }',
  })
  expect((await init(shared)).out).toContain('next-themes stays, since comments uses it too')
  const separate = { ...shared, 'node_modules/comments/node_modules/next-themes/package.json': '{}' }
  expect((await init(separate)).config.migrateStorageKey).toBe('theme')
})

test("where a library brings next-themes' provider, the app's hooks stay with it", async () => {
  const { files, config } = await init({
    'package.json': manifest({ docs: '1' }),
    'node_modules/docs/package.json': '{ "dependencies": { "next-themes": "*" } }',
    'app/page.tsx': TOGGLE,
  })
  expect(files['app/page.tsx']).toBe(TOGGLE)
  expect(config.stylesheet).toEqual({ dark: '.dark' })
})

test.each([
  [direct('defaultTheme={user.theme}'), "provider's defaultTheme as a constant"],
  [
    withProviders(`import { ThemeProvider } from 'next-themes'
const mode = 'light'
export function Providers() { const mode = useMode(); return <ThemeProvider defaultTheme={mode} /> }`),
    "provider's defaultTheme as a constant",
  ],
  [direct('{...settings()}'), 'write out the props'],
  [direct("themes={['High Contrast']}"), 'rename the theme "High Contrast"'],
  [direct('', { 'pages/_app.tsx': TOGGLE }), 'pages/_app.tsx is not under a root layout'],
  [
    {
      ...direct('', { 'app/not-found.tsx': "import '@/ui/toggle'" }),
      'app/layout.tsx': 'export default ({ children }) => children',
      'app/[locale]/layout.tsx': direct('')['app/layout.tsx'],
    },
    'app/not-found.tsx is not under a root layout',
  ],
  [direct('', { 'ui/lazy.tsx': "import('next-themes')" }), 'a plain import'],
  [
    {
      ...direct(''),
      'app/layout.tsx': layout(),
      'app/a/layout.tsx': "import { Providers } from '@/ui'\nexport default () => <Providers />",
    },
    'covers only some pages',
  ],
  [
    direct('', { 'theme.config.ts': 'export const theming = defineTheming({})' }),
    "migrateStorageKey: 'theme',",
  ],
])('what cannot be carried over safely is left to the author (%#)', async (given, advice) => {
  expect(await refusal(given)).toMatch(/^1 Nothing was changed/)
  expect(await refusal(given)).toContain(advice)
})
