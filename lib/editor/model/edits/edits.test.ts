import { describe, expect, test } from 'vitest'
import { resolveBrand } from '../../../index'
import { isSameDesign } from '../changes/differences'
import { defaultThemeOf } from '../design'
import { applyColor, applyImport, applyPreset } from './sources'
import { offerSchemes, offerSystem, removeTheme, repairThemeChoices, setScheme } from './themes'
import { maskingTokens, rederive, resetToken, setForAll, setForTheme, sourceOf } from './tokens'

const plain = { brand: { color: '#e11d48' } }
const tokensOf = ({ brand }, theme = 'light') => resolveBrand(brand).themes[theme].tokens

describe('tokens', () => {
  const nested = {
    brand: { tokens: { chart: { 1: 'red' }, primaryForeground: 'white', 'font.sans': 'serif' } },
  }

  test('nested, dotted and camelCase keys are found, replaced and reset', () => {
    for (const name of ['chart-1', 'primary-foreground', 'font-sans'])
      expect(sourceOf(nested, name, 'dark')).toBe('all')
    expect(tokensOf(setForAll(nested, 'chart-1', 'blue'))).toMatchObject({
      'chart-1': 'blue',
      'font-sans': 'serif',
    })
    expect(sourceOf(resetToken(nested, 'primary-foreground', 'dark'), 'primary-foreground', 'light')).toBe(
      'derived',
    )
  })

  test('two spellings of one brand are the same design', () => {
    const tokens = { 'font-sans': 'serif', 'primary-foreground': 'white', 'chart-1': 'red' }
    const flat = { brand: { themes: { dark: { scheme: 'dark' } }, tokens }, defaultTheme: 'system' }
    expect(isSameDesign(nested, flat)).toBe(true)
    expect(isSameDesign(nested, { ...flat, defaultTheme: 'dark' })).toBe(false)
  })

  test('reset uncovers the shared value, then the derived one', () => {
    const set = setForTheme(setForAll(plain, 'ring', 'red'), 'ring', 'blue', 'dark')
    expect([tokensOf(set).ring, tokensOf(set, 'dark').ring]).toEqual(['red', 'blue'])
    const once = resetToken(set, 'ring', 'dark')
    expect(tokensOf(once, 'dark').ring).toBe('red')
    expect(resetToken(once, 'ring', 'dark')).toEqual(plain)
  })

  test('a negative radius is refused', () => {
    expect(() => setForAll(plain, 'radius', '-4px')).toThrow('cannot be negative')
    expect(() => setForTheme(plain, 'radius', '-.5rem', 'dark')).toThrow('cannot be negative')
  })

  test('a value for all themes replaces their own', () => {
    const set = setForAll(setForTheme(plain, 'ring', 'blue', 'dark'), 'ring', 'red')
    expect(tokensOf(set, 'dark').ring).toBe('red')
  })

  test('deriving again keeps the hue, the shape and extra themes', () => {
    const sand = { scheme: 'light', tokens: { primary: 'tan' } }
    const imported = { brand: { themes: { light: { tokens: { primary: '#0f766e', radius: '0px' } }, sand } } }
    expect(maskingTokens(imported)).toEqual(['primary'])
    expect(rederive(imported).brand).toEqual({
      color: '#0f766e',
      themes: { light: { tokens: { radius: '0px' } }, sand },
    })
    expect(tokensOf(applyColor(imported, '#2563eb')).primary).toBe('#2563eb')
  })
})

describe('themes', () => {
  const dusk = {
    brand: { themes: { dusk: { scheme: 'dark' } }, system: { dark: 'dusk' } },
    defaultTheme: 'dusk',
  }

  test('system and the default theme never name what is gone', () => {
    for (const design of [removeTheme(dusk, 'dusk'), applyImport(dusk, {})]) {
      expect(resolveBrand(design.brand).system).toEqual({ light: 'light', dark: 'dark' })
      expect(defaultThemeOf(design)).toBe('system')
    }
    expect(setScheme(dusk, 'dusk', 'light')).toMatchObject({
      brand: { system: { dark: 'dark' } },
      defaultTheme: 'dusk',
    })
    expect(defaultThemeOf(offerSystem({ ...plain, defaultTheme: 'system' }, false))).toBe('light')
  })

  test('going to one scheme and back changes nothing, even past a preset', () => {
    const lightOnly = offerSchemes(dusk, 'light')
    expect(defaultThemeOf(lightOnly)).toBe('light')
    expect(applyPreset(lightOnly, plain.brand).brand.scheme).toBe('light')
    expect(offerSchemes(repairThemeChoices(lightOnly), 'both')).toMatchObject(dusk)
  })

  test('a preset keeps extra themes, the logo and the default', () => {
    const next = applyPreset({ ...dusk, brand: { ...dusk.brand, logo: { light: '/a.png' } } }, plain.brand)
    expect(next).toMatchObject({
      ...dusk,
      brand: { ...dusk.brand, ...plain.brand, logo: { light: '/a.png' } },
    })
  })
})
