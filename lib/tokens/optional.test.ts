import { expect, test } from 'vitest'
import { resolveBrand } from '../brand/resolve'
import { brandCss } from './css'
import { defaultSchema } from './default-schema'
import { token } from './token'

test('a brand that sets none has no trace of them', () => {
  expect(brandCss(resolveBrand({ color: '#e11d48' }))).not.toMatch(/shadow|tracking|spacing/)
})

test("one theme's value does not show through another", () => {
  const { themes } = resolveBrand({ themes: { light: { tokens: { spacing: '0.3rem' } } } })
  expect([themes.light.tokens.spacing, themes.dark.tokens.spacing]).toEqual(['0.3rem', '0.25rem'])
  expect(themes.light.tokens).not.toHaveProperty('shadow-sm')
})

test('values are checked like any other', () => {
  expect(() => resolveBrand({ tokens: { 'shadow-sm': 'red;}' } })).toThrow(/tokens.shadow-sm/)
  expect(() => resolveBrand({ tokens: { spacing: 'var(--spacing)' } })).toThrow(/Refers to itself/)
})

test('a schema keeps the names that it defines itself', () => {
  const schema = defaultSchema.extend({
    shadow: { sm: token.shadow({ default: '0 1px red' }) },
    spacing: token.number({ default: 2 }),
  })
  const { tokens } = resolveBrand({ tokens: { shadow: { sm: '0 2px blue' } } }, { schema }).themes.light
  expect(tokens).toMatchObject({ 'shadow-sm': '0 2px blue', spacing: '2' })
})

test('the default schema takes a cover image, so the command can read tenants of an app that has one', () => {
  const { light, dark } = resolveBrand({ themes: { dark: { tokens: { 'cover-image': '/a.webp' } } } }).themes
  expect([light.tokens['cover-image'], dark.tokens['cover-image']]).toEqual(['none', 'url("/a.webp")'])
  expect(resolveBrand({}).themes.light.tokens).not.toHaveProperty('cover-image')
})
