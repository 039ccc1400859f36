import { formatHex } from 'culori'
import fc from 'fast-check'
import postcss from 'postcss'
import { expect, test } from 'vitest'
import { createTheme } from '../next/server/theme'
import { defineTheming, getResolvedConfig } from '../tenant/theming'
import { toRgb } from '../tokens/color'
import { COLOR_FORMATS, formatColor, readColorVariable } from './color-format'

async function render(brand, stylesheet = {}, { cookie, ...more } = {}) {
  const theming = defineTheming({ stylesheet, inherit: true, tenants: { a: { name: 'A', brand } }, ...more })
  const theme = createTheme(getResolvedConfig(theming), { tenant: await theming.getTenant('a'), cookie })
  const { css, themeColors } = theme.head
  const rules = []
  postcss.parse(css).walkRules(({ selector, nodes }) => {
    rules.push({ selector, ...Object.fromEntries(nodes.map(({ prop, value }) => [prop, value])) })
  })
  const names = [...new Set(rules.flatMap(Object.keys))].filter(
    (name) => !/^selector$|color-scheme$|print-color-adjust$/.test(name),
  )
  return { theme, css, rules, names, themeColors }
}

test("a brand that sets nothing changes none of the app's variables, nor its browser chrome", async () => {
  expect(await render({})).toMatchObject({ names: [], themeColors: undefined })
})

test("a colour brings a whole palette, and leaves the app's radius and fonts", async () => {
  const { names, themeColors } = await render({ color: '#e11d48' })
  expect(names).toEqual(expect.arrayContaining(['--primary', '--primary-foreground', '--background']))
  expect(names.filter((name) => /radius|font/.test(name))).toEqual([])
  expect(Object.keys(themeColors)).toEqual(['light', 'dark'])
})

test('one fill brings only the label that must suit it', async () => {
  const { names } = await render({ tokens: { accent: 'black', radius: '0px' } })
  expect(names).toEqual(['--accent', '--accent-foreground', '--radius'])
})

test('`primary` alone brings only its label, in every theme', async () => {
  for (const brand of [
    { tokens: { primary: 'teal' } },
    { themes: { light: { tokens: { primary: 'teal' } } } },
  ])
    expect((await render(brand)).names).toEqual(['--primary', '--primary-foreground'])
})

test("a font reaches <body> and the app's own variable, unless its stack refers to that", async () => {
  const variables = { 'font-sans': ['--font-sans', '--font-geist'] }
  const onBody = async (stack) =>
    (await render({ tokens: { 'font-sans': stack } }, { variables })).rules.find(({ selector }) =>
      selector.endsWith('>body'),
    )
  expect(await onBody('Georgia')).toMatchObject({ '--font-geist': 'Georgia', 'font-family': 'Georgia' })
  expect(await onBody('Georgia, var(--font-geist)')).not.toHaveProperty('--font-geist')
})

test('tokens go to the variables that the app names, in its formats', async () => {
  const { rules, names } = await render(
    { color: '#ff0000', tokens: { 'chart-1': 'teal' } },
    { colorFormat: { default: 'hsl', 'chart-1': 'css' }, variables: { primary: '--brand', border: false } },
  )
  expect(rules[0]).toMatchObject({ '--brand': '0 100% 50%', '--chart-1': 'teal' })
  expect(rules[0]).not.toHaveProperty('--border')
  expect(names).not.toContain('--primary')
  expect(rules).toContainEqual(expect.objectContaining({ '--tincture-primary': 'hsl(var(--brand))' }))
})

test.each(COLOR_FORMATS)('a colour written as %s reads back as the same colour', (format) => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 0xffffff }), (rgb) => {
      const hex = `#${rgb.toString(16).padStart(6, '0')}`
      const css = readColorVariable('--x', format).replace('var(--x)', formatColor(hex, format))
      expect(formatHex(toRgb(css))).toBe(hex)
    }),
    { numRuns: 500 },
  )
})

test('bare channels hold no alpha, since the stylesheet adds its own', () => {
  expect(formatColor('#ffffff33', 'rgb', '#000000')).toBe('51 51 51')
})

test('an app with no dark styles stays light, whatever the cookie and the default say', async () => {
  const { theme, css } = await render(
    { color: 'teal' },
    { dark: false },
    { cookie: 'dark', defaultTheme: 'dark' },
  )
  expect(theme).toMatchObject({ theme: 'light', themes: ['light'] })
  expect(theme.viewport).toEqual({})
  expect(css).not.toContain('dark')
})

test("a tenant's dark colours apply on the app's own condition", async () => {
  const darkRules = async (...config) =>
    (await render({ color: 'teal' }, ...config)).rules
      .filter((rule) => rule['--color-scheme'] === 'dark')
      .map(({ selector }) => selector.split('))')[1])
  expect(await darkRules({}, { attribute: 'class' })).toEqual(['[class~="dark"]'])
  expect(await darkRules({ dark: '.night' })).toEqual(['.night'])
  expect(await darkRules({ dark: true })).toEqual([''])
  expect(await darkRules({})).toEqual(['[data-theme="dark"]', '[data-theme="system"]'])
})

test("an app's own data-theme and classes are left on <html>", async () => {
  const { theme, css } = await render({}, { usesDataTheme: true }, { cookie: 'dark', attribute: 'class' })
  expect(theme.html).toEqual({ 'data-tenant': 'a', 'data-tincture-theme': 'dark', className: 'dark' })
  expect(theme.withClass('h-full')).toBe('h-full dark')
  expect(css).not.toContain('data-theme')
})

test.each([
  [{ stylesheet: { dark: '.a{}' } }, 'stylesheet.dark'],
  [{ stylesheet: { dark: '[a="</style>"]' } }, 'stylesheet.dark'],
  [{ stylesheet: { variables: { primary: '--a:b' } } }, 'stylesheet.variables.primary'],
  [{ stylesheet: { variables: { primery: '--a' } } }, 'Did you mean "primary"'],
  [{ stylesheet: { colorFormat: 'hex' } }, 'Expected one of css, hsl'],
  [{ stylesheet: { usesDataTheme: true }, attribute: 'data-theme' }, 'leave data-theme alone'],
])('%j is refused', (config, message) => {
  expect(() => defineTheming(config)).toThrow(message)
})
