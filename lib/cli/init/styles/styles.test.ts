import { describe, expect, test } from 'vitest'
import { init, layout, manifest } from '../../../testing/init'

const css = (text, more = {}) => init({ 'app/globals.css': text, ...more })
const DARK_PAGE = { 'app/page.tsx': 'export default () => <p className="dark:text-white" />' }
const DARK_CLASS = ':root { --background: #fff }\n.dark { --background: #000 }\n'
const TAILWIND_3 = '@tailwind base;\n@tailwind utilities;\n'

describe('how the app turns dark', () => {
  test.each([
    ['no dark styles', '@import "tailwindcss";', {}, { stylesheet: { dark: false } }],
    ['a dark background and no switch', ':root { --background: #111 }', {}, { stylesheet: { dark: true } }],
    ['.dark rules that nothing turns on', DARK_CLASS, {}, { attribute: 'class', defaultTheme: 'light' }],
    [
      'a .dark in a CSS module',
      '',
      { 'app/page.tsx': "import './a.module.css'", 'app/a.module.css': '.dark {}' },
      { stylesheet: { dark: false } },
    ],
    [
      "Mantine's switch",
      '',
      { 'app/page.tsx': "import { MantineProvider } from '@mantine/core'" },
      { stylesheet: { dark: '[data-mantine-color-scheme=dark]' } },
    ],
    [
      "Chakra's switch",
      '',
      { 'app/page.tsx': "import { useColorMode } from '@chakra-ui/react'" },
      { stylesheet: { dark: '[data-theme=dark]', usesDataTheme: true } },
    ],
    [
      'a switch in a public script',
      DARK_CLASS,
      {
        'app/layout.tsx': layout({ body: '<script src="/mode.js" />' }),
        'public/mode.js': "document.documentElement.classList.add('dark')",
      },
      { stylesheet: { dark: '.dark' } },
    ],
    [
      'a switch whose class is named in another file',
      DARK_CLASS,
      { 'app/page.tsx': 'document.documentElement.classList.add(theme)' },
      { stylesheet: { dark: '.dark' } },
    ],
    [
      "a switch for a package's styles",
      '',
      { 'app/page.tsx': "document.documentElement.setAttribute('data-theme', 'dark')" },
      { stylesheet: { dark: '[data-theme=dark]', usesDataTheme: true } },
    ],
    [
      'a class of another name',
      'html.dark-mode {}',
      {},
      { attribute: 'class', value: { dark: 'dark-mode' } },
    ],
    [
      'a dark: variant on a class',
      '@import "tailwindcss";\n@custom-variant dark (&:is(.dark *));',
      DARK_PAGE,
      { attribute: 'class' },
    ],
    [
      'dark: utilities on <html>',
      DARK_CLASS,
      { 'app/layout.tsx': layout({ html: 'className={`dark:bg-black ${font.className}`}' }) },
      { attribute: 'class' },
    ],
    [
      'color-scheme: light dark',
      ':root { color-scheme: light dark }',
      {},
      { stylesheet: { colorScheme: true } },
    ],
    [
      'a switch of its own',
      DARK_CLASS,
      { 'app/page.tsx': "document.documentElement.classList.toggle('dark')" },
      { stylesheet: { dark: '.dark' } },
    ],
    [
      'a class from its own cookie',
      DARK_CLASS,
      { 'app/layout.tsx': layout({ html: 'className={theme}' }) },
      { stylesheet: { dark: '.dark' } },
    ],
    [
      'its own data-theme',
      '[data-theme="dark"] {}',
      { 'app/layout.tsx': layout({ html: 'data-theme={mode}' }) },
      { stylesheet: { dark: '[data-theme=dark]', usesDataTheme: true } },
    ],
    [
      'data-theme for something else',
      `${DARK_CLASS}[data-theme="ocean"] {}`,
      {},
      { attribute: 'class', stylesheet: { usesDataTheme: true } },
    ],
  ])('with %s, its stylesheet is not touched', async (_, text, more, expected) => {
    const { config, files } = await css(text, more)
    expect(config).toMatchObject(expected)
    expect(files['app/globals.css']).toBe(text)
  })

  test("a code block's data-theme is not the app's", async () => {
    expect((await css('code[data-theme*=" "] span {}')).config.stylesheet).toEqual({ dark: false })
  })

  test('a dark class that is fixed on <html> becomes the default theme', async () => {
    const { config, files } = await css(DARK_CLASS, {
      'app/layout.tsx': layout({ html: 'className="a dark b"' }),
    })
    expect(config.defaultTheme).toBe('dark')
    expect(files['app/layout.tsx']).toContain('className="a b"')
  })
})

describe('styles that follow the OS', () => {
  test('follow the choice first, in the same place and with the same specificity', async () => {
    const { files } = await css(`@media (prefers-color-scheme: dark) and (width > 1px) {
  :root { color: red }
  a::before, .b { color: red }
}
p {}`)
    const inside = (condition) => `:where(:root${condition}, :root${condition} *)`
    const [os, chosen] = [':not([data-theme="light"])', '[data-theme="dark"]']
    expect(files['app/globals.css']).toBe(`@media (prefers-color-scheme: dark) and (width > 1px) {
  :root:where(${os}) { color: red }
  a${inside(os)}::before, .b${inside(os)} { color: red }
}

@media screen and (width > 1px) {
  :root:where(${chosen}) { color: red }
  a${inside(chosen)}::before, .b${inside(chosen)} { color: red }
}
p {}`)
  })

  test('are found through aliases, @import and Sass, nested in rules too', async () => {
    const { files } = await init({
      'app/layout.tsx': layout().replace('./globals.css', '@/styles/main.scss'),
      'styles/main.scss': "// styles\n@use 'card';\n",
      'styles/_card.scss':
        '// a card\n.card {\n  @media (prefers-color-scheme: light) {\n    color: $ink;\n  }\n}\n',
    })
    expect(files['styles/_card.scss']).toMatch(/^\/\/ a card\n/)
    expect(files['styles/_card.scss']).toContain(
      '  @media all {\n    &:where(:root[data-theme="light"], :root[data-theme="light"] *) {\n      color: $ink;\n    }\n  }',
    )
  })

  test('use another attribute where data-theme is taken', async () => {
    const { files } = await css('@media (prefers-color-scheme: dark) { html {} }', {
      'app/layout.tsx': layout({ html: 'data-theme="ocean"' }),
    })
    expect(files['app/globals.css']).toContain('html:where([data-tincture-theme="dark"])')
    expect(files['app/layout.tsx']).toContain('data-theme="ocean"')
  })

  test.each([
    'print, (prefers-color-scheme: dark) { a {} }',
    '(prefers-color-scheme: dark) { @keyframes a {} }',
  ])('are left alone, with a note, in @media %s', async (query) => {
    const { files, out } = await css(`@media ${query}`)
    expect(files['app/globals.css']).toBe(`@media ${query}`)
    expect(out).toContain('app/globals.css:1 was left alone')
  })

  test("include Tailwind 4's dark:", async () => {
    const { files } = await css('@import "tailwindcss";\n\nbody {}', DARK_PAGE)
    expect(files['app/globals.css']).toMatch(
      /^@import "tailwindcss";\n\n@custom-variant dark \{.*\}\n\nbody/s,
    )
  })

  test.each([
    'module.exports = {\n  content: [],\n}',
    "const config = {\n  darkMode: 'media',\n} satisfies Config\nexport default config",
  ])("include Tailwind 3's dark: (%#)", async (code) => {
    const { files } = await css(TAILWIND_3, {
      ...DARK_PAGE,
      'package.json': manifest({ tailwindcss: '^3.3.0' }),
      'tailwind.config.ts': code,
    })
    expect(files['tailwind.config.ts'].match(/darkMode: .*/g)).toEqual(["darkMode: ['variant', ["])
  })
})

test.each([
  ['', "safelist: ['dark'],\n  darkMode"],
  ["\n  safelist: ['prose'],", "safelist: ['dark', 'prose'],"],
  ["\n  safelist: ['dark'],", "safelist: ['dark'],"],
])(
  'Tailwind 3 is told to keep a layered .dark rule that no scanned file names (%#)',
  async (safelist, expected) => {
    const config = `module.exports = {\n  darkMode: 'class',${safelist}\n}`
    const { files } = await css(`${TAILWIND_3}@layer base { ${DARK_CLASS} }`, {
      'tailwind.config.js': config,
    })
    expect(files['tailwind.config.js']).toContain(expected)
  },
)

describe('daisyUI', () => {
  const daisy = (options, more) =>
    css(`@import "tailwindcss";\n@plugin "daisyui"${options}`, {
      'package.json': manifest({ daisyui: '5' }),
      ...more,
    })

  test.each([
    [';', { attribute: 'data-theme', script: true }],
    [
      ' { themes: winter --default, night --prefersdark, cupcake }',
      { value: { light: 'winter', dark: 'night' } },
    ],
    [' { themes: winter --default }', { stylesheet: { dark: false, usesDataTheme: true } }],
  ])(
    'with the options "%s" keeps its themes, and its variables follow the tenant',
    async (options, expected) => {
      const { config } = await daisy(options)
      expect(config).toMatchObject(expected)
      expect(config.stylesheet.variables).toMatchObject({
        primary: '--color-primary',
        border: '--color-base-300',
      })
    },
  )

  test('keeps a theme that the app sets on <html>', async () => {
    const { config, files } = await daisy(';', { 'app/layout.tsx': layout({ html: 'data-theme="cupcake"' }) })
    expect(config.stylesheet).toMatchObject({ usesDataTheme: true, dark: '[data-theme=dark]' })
    expect(files['app/layout.tsx']).toContain('data-theme="cupcake"')
  })
})

describe("the app's variables", () => {
  const read = async (text, more) => {
    const { colorFormat, variables } = (await css(text, more)).config.stylesheet
    return { colorFormat, variables }
  }

  test.each([
    [':root { --primary: oklch(0.5 0.1 20) }', undefined],
    ['@layer base { :root { --primary: 222.2 47.4% 11.2% } }', 'hsl'],
    [':root { --primary: 10 20 30 } a { color: rgb(var(--primary) / 50%) }', 'rgb'],
    [':root { --primary: 10, 20, 30 } a { color: rgba(var(--primary), 0.5) }', 'rgb-commas'],
    [':root { --primary: red } @layer base { :root { --primary: 0 0% 0% } }', undefined],
    [
      ':root { --primary: 0 0% 0%; --ring: var(--primary); --chart-1: red }',
      { default: 'hsl', 'chart-1': 'css' },
    ],
  ])('%s has the format %j', async (text, colorFormat) => {
    expect(await read(text)).toEqual({ colorFormat })
  })

  test.each([
    ['@theme { --color-primary: red }', { primary: ['--primary', '--color-primary'] }],
    [':root { --x: red } @theme inline { --color-primary: var(--x) }', { primary: ['--primary', '--x'] }],
    [':root { --border: 1px }', { border: false }],
    [':root { --muted: #666 }', { muted: false }],
    [
      '@theme inline { --font-sans: var(--font-geist), serif }',
      { 'font-sans': ['--font-sans', '--font-geist'] },
    ],
  ])('%s has tenants write to %j', async (text, variables) => {
    expect(await read(text)).toEqual({ variables })
  })

  test("a font in Tailwind 3's config is found", async () => {
    const config = "export default { theme: { fontFamily: { sans: ['var(--font-inter)', ...sans] } } }"
    const { variables } = await read(TAILWIND_3, { 'tailwind.config.js': config })
    expect(variables).toEqual({ 'font-sans': ['--font-sans', '--font-inter'] })
  })
})

test("a scale of greys is not taken for daisyUI's surfaces", async () => {
  const { config } = await css(':root { --color-base-100: #eee; --color-base-300: #bbb }')
  expect(config.stylesheet).not.toHaveProperty('variables')
})
