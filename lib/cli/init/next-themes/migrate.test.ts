import { expect, test } from 'vitest'
import { init, layout, manifest, refusal } from '../../../testing/init'
import { direct, migrate, TOGGLE, withProviders } from '../../../testing/next-themes-app'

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
  expect(files['app/(a)/layout.tsx']).toContain('<ThemedHtml theming={theming} forcedTheme="dark"')
  expect(files['app/(b)/layout.tsx']).toContain('<ThemedHtml theming={theming} forcedTheme="light"')
})

test('a theme that was written on <html> to quiet a hydration warning is taken off', async () => {
  const given = direct('attribute="class"')
  const written = given['app/layout.tsx'].replace(
    'lang="en"',
    `className="light a" style={{ colorScheme: 'light' }}`,
  )
  const { files } = await migrate({ ...given, 'app/layout.tsx': written })
  expect(files['app/layout.tsx']).toContain('<ThemedHtml theming={theming} className="a">')
})

test('a component around <html> that uses the hook is put under the provider', async () => {
  const given = direct('')
  const code = given['app/layout.tsx']
    .replace('{ Providers }', '{ Providers, Toggle }')
    .replace(/<html.*<\/html>/s, '<Toggle>$&</Toggle>')
  const { files } = await migrate({ ...given, 'app/layout.tsx': code })
  expect(files['app/layout.tsx']).toMatch(/<ThemeProvider \{...theme.client\}>\s*<Toggle><html/)
})

test('a comparison on <html> is not taken for a class', async () => {
  const given = direct('attribute="class"')
  const written = given['app/layout.tsx'].replace('lang="en"', "className={mode === 'dark' ? 'dark a' : 'a'}")
  const { files } = await migrate({ ...given, 'app/layout.tsx': written })
  expect(files['app/layout.tsx']).toContain("className={mode === 'dark' ? 'a' : 'a'}")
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
  expect(config.stylesheet).toEqual({ dark: '.dark', usesDataTheme: true })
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
  expect(config.stylesheet).toEqual({ dark: '.dark', usesDataTheme: true })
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
