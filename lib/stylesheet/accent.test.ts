import { gzipSync } from 'node:zlib'
import postcss from 'postcss'
import tailwind from 'tailwindcss/colors'
import { expect, test } from 'vitest'
import { getPaletteStyles } from '../next/palettes/styles'
import { getTenantStyles, scopeCss } from '../next/tenant-styles'
import { defineTheming, getResolvedConfig } from '../tenant/theming'

const ACCENT = {
  color: '#4f46e5',
  variables: { '--primary': '243 75% 59%', '--ring': 'rgba(79, 70, 229, 0.25)', '--glow': [null, '#818cf8'] },
  compiled: ['#4338ca'],
  scripts: ['#E0E7FF'],
}

async function load(brand, accent = ACCENT) {
  const theming = defineTheming({
    stylesheet: { accent },
    inherit: true,
    tenants: { a: { name: 'A', brand } },
  })
  const [config, tenant] = [getResolvedConfig(theming), await theming.getTenant('a')]
  return { config, tenant, ...getTenantStyles(config, tenant) }
}

/** The first value of each variable, which is the light theme's where that has one. */
function variablesIn(css) {
  const variables = {}
  postcss
    .parse(css)
    .walkDecls(/^--(?!color-scheme|tincture-)/, ({ prop, value }) => void (variables[prop] ??= value))
  return variables
}

test('a colour changes the accent and nothing else, each variable in its own notation', async () => {
  const { css, themeColors } = await load({ color: '#9f1239' })
  expect(variablesIn(css)).toEqual({
    '--primary': '343.4 79.66% 34.71%',
    '--ring': 'rgba(159, 18, 57, 0.25)',
    '--glow': expect.stringMatching(/^#/),
    '--recolor-4338ca': expect.stringMatching(/^#/),
    '--recolor-4338ca-rgb': expect.stringMatching(/^\d+, \d+, \d+$/),
  })
  expect(css.slice(0, css.indexOf('--color-scheme:dark'))).not.toContain('--glow')
  expect(themeColors).toBeUndefined()
})

test('a tenant with no colour gets no variable, except in a scope, where it must undo the page around it', async () => {
  const { css, config, tenant, brandValues } = await load({})
  expect(variablesIn(css)).toEqual({})
  expect(brandValues).toEqual({ '': { colors: { light: {}, dark: {} } } })
  expect(variablesIn(scopeCss(config, tenant))).toMatchObject({ '--recolor-4338ca': '#4338ca' })
})

test('a token that the tenant sets outranks the recoloured one, and a background brings the greys', async () => {
  const { css } = await load({
    color: 'teal',
    tokens: { ring: 'gold' },
    themes: { light: { tokens: { background: 'ivory' } } },
  })
  expect(variablesIn(css)).toMatchObject({
    '--ring': 'gold',
    '--background': 'ivory',
    '--border': expect.any(String),
  })
  expect(variablesIn(css)).not.toHaveProperty('--primary-foreground')
})

test('a palette changes only the accent too, in CSS and for scripts', async () => {
  const { config, tenant, brandValues } = await load({
    tokens: { radius: '0.5rem' },
    palettes: { moss: { color: '#166534' } },
  })
  const variables = variablesIn(getPaletteStyles(config, tenant, 'moss').css)
  expect(variables['--ring']).toBe('rgba(22, 101, 52, 0.25)')
  expect(variables).not.toHaveProperty('--background')
  expect(brandValues.moss).toMatchObject({
    radius: 8,
    colors: { light: { '#4f46e5': '#166534', '#e0e7ff': expect.any(String) } },
  })
})

test('a whole scale, delivered in all three ways, adds under 2 KB gzipped', async () => {
  const steps = Object.entries(tailwind.indigo)
  const colors = steps.map(([, color]) => color)
  const { css, brandValues } = await load(
    { color: '#e11d48' },
    {
      color: tailwind.indigo[600],
      text: '[class*="text-indigo-"]',
      variables: Object.fromEntries(steps.map(([step, color]) => [`--color-indigo-${step}`, color])),
      compiled: colors,
      scripts: colors,
    },
  )
  // The page has the CSS twice: in its head, and in React's payload.
  expect(gzipSync(css + JSON.stringify([css, brandValues])).length).toBeLessThan(2048)
})

test.each([
  [{ color: 'brandy' }, 'stylesheet.accent.color'],
  [{ color: 'red', variables: { '--a': 'red;}</style>' } }, 'stylesheet.accent.variables.--a'],
  [{ color: 'red', variables: { '--a:b': 'red' } }, 'Expected a variable'],
  [{ color: 'red', text: 'a{}</style>' }, 'Expected a selector'],
  [{ color: 'red', scripts: ['var(--a)'] }, 'stylesheet.accent.scripts'],
])('%j is refused', (accent, message) => {
  expect(() => defineTheming({ stylesheet: { accent } })).toThrow(message)
})
