import { describe, expect, test } from 'vitest'
import { init, layout, manifest } from '../../../testing/init'

const DARK = { 'app/globals.css': '.dark { color: white }' }
const withSwitch = (code, more) => init({ ...DARK, 'app/page.tsx': `'use client'\n${code}\n`, ...more })
const TOGGLE = "document.documentElement.classList.toggle('dark', theme !== 'light')"
const STORED = `const theme = window.localStorage.getItem(KEY) ?? 'dark'\nlocalStorage.setItem(KEY, theme)\n${TOGGLE}`

describe("an app's own switch", () => {
  test('in localStorage is left as it is, and its key is kept in step', async () => {
    const code = `const KEY = 'app-theme'\n${STORED}\nlocalStorage.setItem('cart', '')`
    const { files, config } = await withSwitch(code)
    expect(files['app/page.tsx']).toBe(`'use client'\n${code}\n`)
    expect(files['app/layout.tsx']).toContain('<body><ThemeStorage storageKey="app-theme" />')
    expect(config).toMatchObject({ attribute: 'class', defaultTheme: 'dark', brand: { system: false } })
  })

  test.each([
    [
      'winter --default, night --prefersdark',
      { attribute: 'data-theme', value: { light: 'winter', dark: 'night' } },
    ],
    ['winter --default, night --prefersdark, retro', { stylesheet: { dark: '[data-theme=night]' } }],
  ])('of theme-change is connected only if daisyUI has two themes: %s', async (themes, expected) => {
    const { config } = await withSwitch("import { themeChange } from 'theme-change'", {
      'package.json': manifest({ daisyui: '5' }),
      'app/globals.css': `@plugin "daisyui" { themes: ${themes} }`,
    })
    expect(config).toMatchObject(expected)
    expect(config).not.toHaveProperty('defaultTheme')
  })

  test('with a cookie of its own shares that', async () => {
    const { config } = await withSwitch(`document.cookie = \`color_mode=\${theme}\`\n${TOGGLE}`)
    expect(config).toMatchObject({
      attribute: 'class',
      cookie: { name: 'color_mode' },
      defaultTheme: 'light',
    })
  })

  test('whose cookie a helper writes is found by its name, and not by its attribute', async () => {
    const { config } = await withSwitch(`const saved = read(document.cookie)
      document.documentElement.setAttribute('data-theme-mode', theme)
      setPreference('theme_mode', theme)
      const PREFERENCES = { theme_mode: { defaultValue: 'dark' } }\n${TOGGLE}`)
    expect(config).toMatchObject({ cookie: { name: 'theme_mode' }, defaultTheme: 'dark' })
    expect(config.stylesheet).toEqual({})
  })

  test('that stores something other than a name is left in charge, with the lines to change', async () => {
    const code = `const KEY = 'theme'\n${STORED.replace('KEY, theme', 'KEY, JSON.stringify({ theme })')}`
    const { files, config, out } = await withSwitch(code)
    expect(files['app/page.tsx']).toBe(`'use client'\n${code}\n`)
    expect(config.stylesheet).toEqual({ dark: '.dark', usesDataTheme: true })
    expect(out).toContain('app/page.tsx:4  localStorage.setItem(KEY, JSON')
    expect(out).toContain(`app/page.tsx:5  ${TOGGLE}`)
  })
})

describe("a library's provider", () => {
  const withLibrary = (dependencies, imports, body, html = '') =>
    init({ 'package.json': manifest(dependencies), 'app/layout.tsx': layout({ imports, body, html }) })

  test("is wrapped for Chakra UI 2's colours and switch, and its first-paint script goes", async () => {
    const { files, config } = await withLibrary(
      { '@chakra-ui/react': '2.10.0' },
      "import { ChakraProvider, ColorModeScript } from '@chakra-ui/react'\nconst colors = { brand: { 500: '#7551ff', 600: '#422afb' } }",
      '<ColorModeScript initialColorMode="dark" /><ChakraProvider theme={extendTheme({ colors })}>{children}</ChakraProvider>',
    )
    expect(files['app/layout.tsx']).toContain("import { ChakraProvider } from '../tincture-chakra'")
    expect(files['app/layout.tsx']).not.toContain('ColorModeScript')
    expect(files['tincture-chakra.tsx']).toContain('theme={theme} colorModeManager={manager}')
    expect(config).toMatchObject({ attribute: 'data-theme', defaultTheme: 'dark' })
    expect(config.stylesheet.accent).toEqual({ color: '#7551ff', scripts: ['#7551ff', '#422afb'] })
  })

  test('is added where the app has none, in JavaScript where the app is', async () => {
    const { files } = await init({
      'package.json': manifest({ antd: '5' }),
      'tsconfig.json': undefined,
      'app/page.tsx': "import { Button } from 'antd'",
    })
    expect(files['app/layout.tsx']).toContain('<ConfigProvider>{children}</ConfigProvider>')
    expect(files['tincture-ant.jsx']).toContain('export function ConfigProvider(props) {')
    expect(files['tincture-ant.jsx']).not.toContain('type ')
  })

  test("keeps a switch that the app has taken over from Mantine's", async () => {
    const { files, config } = await withLibrary(
      { '@mantine/core': '8' },
      "import { MantineProvider } from '@mantine/core'",
      '<MantineProvider forceColorScheme={scheme}>{children}</MantineProvider>',
    )
    expect(files).not.toHaveProperty(['tincture-mantine.tsx'])
    expect(config.stylesheet.dark).toBe('[data-mantine-color-scheme=dark]')
  })
})

test("Ant Design without its dark algorithm stays light, whatever a starter's CSS does on a dark OS", async () => {
  const { config } = await init({
    'package.json': manifest({ antd: '5' }),
    'app/page.tsx': "import { Button } from 'antd'",
    'app/globals.css': '@media (prefers-color-scheme: dark) { :root { --background: #0a0a0a } }',
  })
  expect(config.stylesheet.dark).toBe(false)
})
