import { describe, expect, test } from 'vitest'
import { exportBrand, importBrand } from '../formats'
import { brandCss, checkContrast, defineTheming, resolveBrand } from '../index'
import { hexToken } from '../next/brand-files/icons'
import { createTheme } from '../next/server/theme'
import { getResolvedConfig } from './theming'

const themes = {
  light: { tokens: { background: '#fffefd' } },
  dark: { tokens: { background: '#010203' } },
  sand: { scheme: 'light' },
  dusk: { scheme: 'dark' },
}
const brandWith = (scheme, more = {}) => ({ color: '#e11d48', themes, scheme, ...more })
const SIDES = [
  ['light', 'dark', 'sand'],
  ['dark', 'light', 'dusk'],
]

async function render(tenant, { config = {}, forced = undefined, ...context } = {}) {
  const theming = defineTheming({ tenants: { a: { name: 'A', ...tenant } }, ...config })
  return createTheme(getResolvedConfig(theming), { tenant: await theming.getTenant('a'), ...context }, forced)
}

describe.each(SIDES)('a %s-only tenant', (scheme, other, extra) => {
  const tenant = { brand: brandWith(scheme), defaultTheme: 'system' }

  test.each([
    ['by itself', {}],
    ['with a class', { attribute: 'class' }],
    ['with inherit', { inherit: true, defaultTheme: other }],
    ['with a stylesheet', { stylesheet: { colorScheme: true } }],
  ])('has its scheme in the first byte %s, whatever the cookie says', async (_, config) => {
    for (const context of [{}, { cookie: other }, { cookie: 'system' }, { isShared: true }]) {
      const theme = await render(tenant, { config, ...context })
      expect(theme.html['data-theme']).toBe(scheme)
      expect(theme.themes).toEqual([scheme, extra])
      expect(theme.viewport).toEqual({ colorScheme: scheme })
      expect(theme.tokensOf('system').background).toBe(themes[scheme].tokens.background)
      const { css, themeColors } = theme.head
      expect(css).not.toContain('prefers-color-scheme')
      expect(Object.keys(themeColors)).toEqual([scheme, extra])
    }
  })

  test('keeps a choice or a default of its own scheme', async () => {
    expect((await render(tenant, { cookie: extra })).theme).toBe(extra)
    expect((await render({ ...tenant, defaultTheme: extra })).theme).toBe(extra)
    expect((await render({ ...tenant, defaultTheme: other })).theme).toBe(scheme)
  })

  test('ignores a route or layout that forces the other scheme, but not a mistyped name', async () => {
    const config = { forcedThemes: { '/launch': other } }
    for (const options of [{ config, url: '/launch' }, { forced: other }, { forced: 'system' }])
      expect(await render(tenant, options)).toMatchObject({ resolvedTheme: scheme, forcedTheme: undefined })
    await expect(render(tenant, { forced: 'drak' })).rejects.toThrow('Cannot force "drak"')
  })

  test('keeps every token, and shows and checks only its own', () => {
    const brand = resolveBrand(brandWith(scheme))
    expect(brand).toEqual({ ...resolveBrand(brandWith('both')), system: false, scheme })
    const [screen] = brandCss(brand, { defaultTheme: 'system' }).split('@media print')
    expect(screen).toContain(`:where(:root),[data-theme="${scheme}"]{color-scheme:${scheme}`)
    expect(screen).not.toContain(`color-scheme:${other}`)
    expect(new Set(checkContrast(brand).map(({ theme }) => theme))).toEqual(new Set([scheme, extra]))
    expect(hexToken(brand, other, 'background')).toBe(themes[scheme].tokens.background)
  })

  test.each(['css', 'tailwind', 'shadcn', 'dtcg'])('comes back from a %s export', (format) => {
    const brand = resolveBrand(brandWith(scheme))
    const content = exportBrand(brand, format)
    const again = resolveBrand(importBrand([{ name: 'brand', content }]).brand)
    expect(again.scheme).toBe(scheme)
    for (const name of [scheme, extra]) expect(again.themes[name].tokens).toEqual(brand.themes[name].tokens)
  })

  test('has the same colours in every mail client', () => {
    const { light, dark, head } = JSON.parse(exportBrand(resolveBrand(brandWith(scheme)), 'email'))
    expect([light.background, light]).toEqual([themes[scheme].tokens.background, dark])
    expect(head).toContain(`content="${scheme} only"`)
    expect(head).not.toContain('prefers-color-scheme')
  })
})

test.each([{}, { attribute: 'class' }])('a dark-only tenant prints in light (%o)', async (config) => {
  const { css } = (await render({ brand: brandWith('dark') }, { config })).head
  expect(css.split('@media print')[1]).toContain('--background:#fffefd')
})

test("a tenant inherits the app's scheme unless it states its own", async () => {
  const config = { inherit: true, brand: { scheme: 'dark' } }
  const choicesOf = async (scheme) => (await render({ brand: { scheme } }, { config })).themes
  expect(await choicesOf(undefined)).toEqual(['dark'])
  expect(await choicesOf('light')).toEqual(['light'])
  expect(await choicesOf('both')).toEqual(['light', 'dark', 'system'])
})

test.each([
  [false, 'dark', 'light'],
  [true, 'light', 'dark'],
])('a stylesheet with dark: %s overrules a %s-only brand', async (dark, scheme, shown) => {
  const theme = await render({ brand: { scheme } }, { config: { stylesheet: { dark } } })
  expect([theme.tenant.brand.scheme, theme.themes]).toEqual([shown, [shown]])
})

test('an unknown scheme is refused by name', () => {
  expect(() => resolveBrand({ scheme: 'night' })).toThrow(/scheme: .*both/)
})
