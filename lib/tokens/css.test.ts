import fc from 'fast-check'
import postcss from 'postcss'
import { describe, expect, test } from 'vitest'
import { resolveBrand } from '../brand/resolve'
import { brandCss, pageCss, themeCss } from './css'

const theme = (scheme, ink, moreContrast = {}) => ({ scheme, tokens: { ink }, moreContrast })
const themes = {
  light: theme('light', 'light', { ink: 'stark' }),
  dark: theme('dark', 'dark'),
  midnight: theme('dark', 'midnight'),
}
const brand = { themes, system: { light: 'light', dark: 'dark' } }

/** The value of `--ink` on `<html>`, by the cascade's rules of specificity and order. */
function inkOf(css, choice, media = []) {
  const matching = [':where(:root)', `[data-theme="${choice}"]`]
  let winner = { specificity: 0 }
  postcss.parse(css).walkDecls('--ink', ({ parent: rule, value }) => {
    for (let outer = rule.parent; outer.type === 'atrule'; outer = outer.parent) {
      if (!media.some((feature) => outer.params.includes(feature))) return
    }
    const specificity = Math.max(...rule.selectors.map((selector) => matching.indexOf(selector)))
    if (specificity >= winner.specificity) winner = { specificity, value }
  })
  return winner.value
}

test('the chosen theme wins in whatever order themes are listed', () => {
  const names = Object.keys(themes)
  const orders = fc.shuffledSubarray(Object.entries(themes), { minLength: names.length })
  fc.assert(
    fc.property(orders, fc.constantFrom(...names), fc.subarray(['dark']), (order, choice, media) => {
      expect(inkOf(brandCss({ ...brand, themes: Object.fromEntries(order) }), choice, media)).toBe(choice)
    }),
  )
})

test('a tenant with no font gets a sans-serif stack, and no variable refers to itself', () => {
  const resolved = resolveBrand({ color: '#e11d48' })
  expect(resolved.themes.dark.tokens['font-sans']).toMatch(/, sans-serif$/)
  postcss.parse(brandCss(resolved)).walkDecls(({ prop, value }) => {
    expect(value).not.toContain(`var(${prop})`)
  })
})

describe("a brand's CSS", () => {
  test.each(['system', undefined])('follows the OS when the choice is %s', (choice) => {
    const css = brandCss({ ...brand, system: { light: 'light', dark: 'midnight' } })
    expect([inkOf(css, choice), inkOf(css, choice, ['dark'])]).toEqual(['light', 'midnight'])
  })

  test('ignores the OS where system is not offered', () => {
    expect(inkOf(brandCss({ ...brand, system: false }), undefined, ['dark'])).toBe('light')
  })

  test("does not leak one theme's higher contrast into another", () => {
    expect(inkOf(brandCss(brand), 'system', ['more'])).toBe('stark')
    expect(inkOf(brandCss(brand), 'system', ['more', 'dark'])).toBe('dark')
  })

  test('selects a theme by its configured attribute value', () => {
    expect(inkOf(brandCss(brand, { values: { midnight: 'night' } }), 'night')).toBe('midnight')
  })

  test("paints the body, but not when scoped inside another tenant's page", () => {
    const resolved = resolveBrand({})
    expect(brandCss(resolved)).toContain('body{background:var(--background)')
    postcss.parse(brandCss(resolved, { tenant: 'acme' })).walkRules(({ selectors }) => {
      for (const selector of selectors) expect(selector).toContain('[data-tenant="acme"]')
    })
  })

  test('keeps outside text inside strings', () => {
    const text = '"]{}</style>'
    const css = brandCss({ ...brand, fonts: [{ family: text, src: text }] }, { tenant: text })
    expect(css).not.toContain('<')
    expect(postcss.parse(css).nodes).toHaveLength(postcss.parse(brandCss(brand)).nodes.length + 1)
  })
})

test("a page's CSS selects nothing but the root and scopes", () => {
  for (const options of [{}, { tenant: 'acme' }, { hasOwnDarkRules: true }])
    postcss.parse(pageCss(brand, options)).walkRules(({ selectors }) => {
      for (const selector of selectors)
        expect(selector).toMatch(/^(:is\()?(:where\()+(:root|\.tincture-scope)/)
    })
})

test("one theme's CSS sets its scheme on the given selector", () => {
  expect(themeCss(themes.dark, '.card')).toBe('.card{color-scheme:dark;--color-scheme:dark;--ink:dark}')
})
