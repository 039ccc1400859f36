import { describe, expect, test } from 'vitest'
import { tincture } from '../../../testing/cli'
import { folderWith } from '../../../testing/folder'
import { appWith, contents, init, initInstalled, manifest, refusal } from '../../../testing/init'

const page = (markup) => ({ 'app/page.tsx': `export default function Page() {\n  return ${markup}\n}\n` })
const tailwind = (css, markup, packages) =>
  initInstalled({
    'package.json': manifest({ tailwindcss: '4', ...packages }),
    'postcss.config.mjs': "export default {\n  plugins: {\n    '@tailwindcss/postcss': {},\n  },\n}\n",
    'app/globals.css': `@import "tailwindcss";\n${css}`,
    ...page(markup),
  })
const BRAND = { 'app/globals.css': ':root { --brand: #4f46e5; --brand-100: #e0e7ff }' }

describe('the accent', () => {
  test("is an app's own scale, without its greys, its status colours or another company's", async () => {
    const { config, out, files } = await init({
      'app/globals.css': `:root { --brand: #4f46e5; --brand-50: #f5f7ff; --link: 67, 56, 202; --info: #4338ca;
        --slate: #334155; --discord: #5865f2 }\n.dark { --brand: #818cf8 }`,
    })
    expect(config.stylesheet.accent).toMatchObject({ color: ['#4f46e5', '#818cf8'] })
    expect(config.stylesheet.accent.variables).toEqual({
      '--brand': ['#4f46e5', '#818cf8'],
      '--brand-50': '#f5f7ff',
      '--link': '67, 56, 202',
    })
    expect(out).toContain('The accent is #4f46e5, and #818cf8 in dark. It is the value of --brand.')
    expect(files).not.toHaveProperty(['postcss.config.mjs'])
  })

  test("takes a near scale whole, and leaves daisyUI 4's states", async () => {
    const { config } = await init({
      'app/globals.css': `:root { --brand: #422ad5; --blue-100: #dbeafe; --blue-600: #155dfc; --in: #4338ca }`,
      ...page("<Chart colors={{ 700: '#1b254b', 800: '#111c44', 900: '#0b1437' }} />"),
    })
    const { variables, scripts } = config.stylesheet.accent
    expect(Object.keys(variables)).toEqual(['--brand', '--blue-100', '--blue-600'])
    expect(scripts).toEqual(expect.arrayContaining(['#111c44', '#0b1437']))
  })

  test("is the hue of Tailwind's palette that the app paints with, in every step", async () => {
    const { config } = await tailwind(
      '',
      '<p className="text-red-500 text-slate-700"><a className="text-indigo-600" /><b className="bg-indigo-600"><i className="text-indigo-100" /></b></p>',
    )
    const { color, variables, label, text } = config.stylesheet.accent
    expect(Object.keys(variables).sort()).toEqual(
      [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950].map((step) => `--color-indigo-${step}`).sort(),
    )
    expect({ color, label, text }).toEqual({
      color: '#4f39f6',
      label: '#e0e7ff',
      text: ':is([class*="text-indigo-"]):not(body, .bg-indigo-600)',
    })
  })

  test("is shadcn/ui's black --primary, and not the surfaces that share its value", async () => {
    const { config } = await init({
      'app/globals.css': `:root { --primary: 0 0% 9%; --primary-foreground: 0 0% 98%; --foreground: 0 0% 9% }
        .dark { --primary: 0 0% 90%; --primary-foreground: 0 0% 9%; --border: 0 0% 90% }`,
    })
    expect(config.stylesheet.accent).toMatchObject({ label: ['#fafafa', '#171717'] })
    expect(config.stylesheet.accent.variables).toEqual({ '--primary': ['0 0% 9%', '0 0% 90%'] })
  })

  test("is daisyUI's primary in the app's two themes", async () => {
    const { config } = await tailwind(
      '@plugin "daisyui" { themes: corporate --default, night --prefersdark, retro }',
      '<a className="btn btn-primary" />',
      { daisyui: '5' },
    )
    const [light, dark] = config.stylesheet.accent.variables['--color-primary']
    expect([light, dark]).toEqual([expect.stringMatching(/^oklch\(58%/), expect.stringMatching(/^oklch\(75/)])
    expect(config.stylesheet.accent.variables).not.toHaveProperty('--color-info')
  })

  test("is Bootstrap's, whose compiled colours need the plugin and whose dark styles follow the choice", async () => {
    const { config, files } = await initInstalled({
      'package.json': manifest({ bootstrap: '5' }),
      'app/page.tsx': "import 'bootstrap/dist/css/bootstrap.css'",
    })
    expect(config).toMatchObject({ attribute: 'data-bs-theme', defaultTheme: 'light' })
    expect(config.stylesheet.accent).toMatchObject({
      variables: { '--bs-primary-rgb': '13, 110, 253' },
      compiled: expect.arrayContaining(['#0d6efd', '#0b5ed7']),
    })
    expect(config.stylesheet.accent.compiled).not.toContain('#0dcaf0')
    expect(files['postcss.config.mjs']).toContain("'next-tincture/postcss': { accent: '#0d6efd' }")
  })

  test('leaves a green badge green beside an emerald accent', async () => {
    const { config } = await tailwind(
      '',
      '<p className="bg-emerald-600 text-white"><b className="bg-green-100" /></p>',
    )
    expect(config.stylesheet.accent.variables).toHaveProperty('--color-emerald-100')
    expect(config.stylesheet.accent.variables).not.toHaveProperty('--color-green-100')
  })

  test('takes in a tint that is named after it, though its hue drifts', async () => {
    const { config } = await init({
      'app/globals.css': ':root { --brand-color: #ea580c; --brand-tint: #ffedd5; --sand: #ffedd5 }',
    })
    expect(Object.keys(config.stylesheet.accent.variables)).toEqual(['--brand-color', '--brand-tint'])
  })

  test('is told apart as text where its class has no step', async () => {
    const { config } = await tailwind(
      '@theme { --color-brand: #7c3aed }',
      '<a className="text-brand"><b className="bg-brand" /></a>',
    )
    expect(config.stylesheet.accent.text).toContain('[class$="text-brand"]')
  })

  test('is not the red of an error message', async () => {
    const { config, out } = await tailwind('', '<p className="text-red-600 bg-red-50" />')
    expect(config.stylesheet).not.toHaveProperty('accent')
    expect(out).toContain('No accent colour was found. Write var(--primary')
  })
})

describe('--accent', () => {
  const TWO = { 'app/globals.css': '.a { background: #4f46e5 } .b { background: #c026d3 }' }

  test('is offered where there are two candidates, and picks one', async () => {
    expect((await init(TWO)).out).toContain("--accent '#c026d3'")
    const { config } = await init(TWO, '--accent', 'C026D3')
    expect(config.stylesheet.accent).toMatchObject({ color: '#c026d3', compiled: ['#c026d3'] })
  })

  test('corrects an app that is set up already', async () => {
    const folder = folderWith(appWith(TWO))
    await tincture(['init', folder, '--write'])
    await tincture(['init', folder, '--write', '--accent', '#c026d3'])
    for (const path of ['theme.config.ts', 'postcss.config.mjs'])
      expect(contents(folder)[path].match(/#(4f46e5|c026d3)/g)).toContain('#c026d3')
    expect(Object.values(contents(folder)).filter((text) => text.includes('#4f46e5'))).toEqual([
      TWO['app/globals.css'],
    ])
  })

  test.each(['brandy', '#12', 'transparent', ''])('"%s" is refused by name', async (given) => {
    expect(await refusal(TWO, '--accent', given)).toContain(`2 --accent is "${given}"`)
  })
})

test.each([
  [
    'postcss.config.js',
    "module.exports = { plugins: ['postcss-nested'] }",
    "'postcss-nested', ['next-tincture/postcss', { accent: '#4f46e5' }]]",
  ],
  ['postcss.config.cjs', 'const plugins = {}\nmodule.exports = { plugins }', "{'next-tincture/postcss': {"],
  [
    '.postcssrc.json',
    '{ "plugins": { "autoprefixer": {} } }',
    '"autoprefixer": {},\n    "next-tincture/postcss"',
  ],
])('the plugin goes last in %s', async (path, text, expected) => {
  const { files } = await init({ 'app/globals.css': 'a { background: #4f46e5 }', [path]: text })
  expect(files[path]).toContain(expected)
})

test("a new PostCSS config keeps what Next's webpack ran without one", async () => {
  const { files } = await init({
    'app/globals.css': 'a { background: #4f46e5 }',
    'package.json': manifest({ next: '15.5.0' }),
  })
  expect(files['postcss.config.mjs']).toContain('postcss-preset-env')
})

describe('a colour in a script', () => {
  const chart = (code, more) =>
    init({
      ...BRAND,
      'app/page.tsx': "import './chart'",
      'app/chart.tsx': `'use client'\n${code}\n`,
      ...more,
    })

  test.each([
    [
      "import { Line } from 'charts'\nexport function Chart() {\n  return <Line color=\"#4F46E5\" grid='#eee' />\n}",
      "  const { recolor } = useBrand()\n  return <Line color={recolor('#4F46E5')} grid='#eee' />",
    ],
    [
      "const options = { colors: ['#4f46e5'] }\nexport const Chart = () => <Line options={options} all={{ options }} />",
      'return <Line options={recolor(options)} all={{ options: recolor(options) }} />',
    ],
    ['const Box = styled.div`color: #4f46e5;`', 'color: var(--recolor-4f46e5, #4f46e5);'],
  ])('is passed on in a Client Component (%#)', async (code, expected) => {
    const { files, out } = await chart(code)
    expect(files['app/chart.tsx']).toContain(expected)
    expect(out).not.toContain('until you replace them')
  })

  test('becomes a variable where the browser reads it as CSS, on the server too', async () => {
    const { files, config } = await init({
      ...BRAND,
      ...page(`<path fill="#4f46e5" style={{ border: '1px solid #e0e7ff' }} />`),
    })
    expect(files['app/page.tsx']).toContain(
      `fill="var(--recolor-4f46e5, #4f46e5)" style={{ border: '1px solid var(--recolor-e0e7ff, #e0e7ff)' }}`,
    )
    expect(config.stylesheet.accent.compiled).toEqual(['#4f46e5', '#e0e7ff'])
  })

  test.each([
    "export const Order = () => <Line name='#3367' />",
    "export const Icon = () => <path fill='#5865f2' />",
    "export const FacebookIcon = () => <path fill='#4f46e5' />",
    "export const Pick = ({ value }) => <b hidden={value === '#4f46e5'} />",
    "export const Tags = () => <Line colors={['#6366f1', '#dc2626', '#16a34a', '#eab308', '#06b6d4']} />",
    "import { Html } from '@react-email/components'\nexport const Mail = () => <a style={{ color: '#4f46e5' }} />",
  ])('is left alone in %s', async (code) => {
    expect((await chart(code)).files['app/chart.tsx']).toBe(`'use client'\n${code}\n`)
  })

  test('that cannot be reached is listed with its place and its replacement, as is a logo', async () => {
    const given = { ...BRAND, ...page('<Line color="#4f46e5" src="/logo.png" />'), 'public/logo.png': '' }
    const { files, out, config } = await init(given)
    expect(files['app/page.tsx']).toBe(given['app/page.tsx'])
    expect(out).toContain('app/page.tsx:2  "#4f46e5" → recolor("#4f46e5")')
    expect(out).toContain('app/page.tsx:2  public/logo.png')
    expect(config.stylesheet.accent.scripts).toEqual(['#4f46e5'])
  })
})

test('Tailwind is run where it is a loader of the bundler, as in a new app', async () => {
  const { config } = await initInstalled({
    'package.json': manifest({ tailwindcss: '^4', '@tailwindcss/turbopack': '^4' }),
    'app/globals.css': '@import "tailwindcss";',
    'app/page.tsx': 'export default () => <button className="bg-indigo-600 text-white">Go</button>',
  })
  expect(config.stylesheet.accent.variables).toHaveProperty('--color-indigo-600')
})
