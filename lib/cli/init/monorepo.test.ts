import { expect, test } from 'vitest'
import { tincture } from '../../testing/cli'
import { contents, layout, manifest, monorepo } from '../../testing/init'

const UI_MANIFEST = JSON.stringify({
  dependencies: { 'next-themes': '*' },
  exports: { '.': './index.tsx', './theme': './theme.css' },
})

async function initWith(app, index) {
  const folder = monorepo(
    { 'package.json': manifest({ '@acme/ui': '*' }), 'app/globals.css': '@import "@acme/ui/theme";', ...app },
    {
      'package.json': UI_MANIFEST,
      'theme.css': ':root { --primary: 0 80% 50% }\n[data-theme="dark"] { color: hsl(var(--primary)) }',
      'index.tsx': index,
    },
  )
  return { ...(await tincture(['init', folder, '--write'])), files: contents(folder) }
}

const WITH_PROVIDER = {
  'app/layout.tsx': layout({
    imports: "import { Kit } from '@acme/ui'\nimport { ThemeProvider } from 'next-themes'",
    body: '<ThemeProvider><Kit /></ThemeProvider>',
  }),
}

test("a shared package's variables and dark switch are found", async () => {
  const { files } = await initWith(
    { 'app/page.tsx': "import '@acme/ui'" },
    "document.documentElement.dataset.theme = 'dark'",
  )
  expect(files['theme.config.ts']).toMatch(/colorFormat: 'hsl'.*dark: '\[data-theme=dark\]'/s)
})

test('next-themes stays, and keeps its attribute, where the app renders a shared file that uses it', async () => {
  const { files, out } = await initWith(WITH_PROVIDER, "import { useTheme } from 'next-themes'")
  expect(files['app/layout.tsx']).toContain("from 'next-themes'")
  expect(files['theme.config.ts']).toContain('usesDataTheme: true')
  expect(out).toContain('next-themes stays, since ../ui/index.tsx uses it too.')
})

test('next-themes goes where a shared package only lists it', async () => {
  expect((await initWith(WITH_PROVIDER, '')).files['app/layout.tsx']).not.toContain('next-themes')
})

test('a document in a shared package is not edited', async () => {
  const app = { 'app/layout.tsx': "export { default } from '@acme/ui'" }
  expect(await initWith(app, layout())).toMatchObject({
    code: 1,
    err: expect.stringContaining('../ui/index.tsx is outside this project'),
  })
})
