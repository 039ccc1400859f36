import { describe, expect, test } from 'vitest'
import { readBrand } from '../../../brand/brand'
import { isPaletteName } from '../../../brand/read-colors'
import { listDifferences } from '../changes/differences'
import { mergeDesigns } from '../changes/merge'
import { summarize } from '../changes/summary'
import { DEFAULT_RULES, resolveCached } from '../design'
import { PRESETS } from '../presets'
import { nameForLabel, recolorPalette, removePalette, setPalette } from './palettes'
import { applyColor, applyImport, applyPreset, setColor } from './sources'
import { removeTheme } from './themes'

const rules = DEFAULT_RULES
const inheriting = (brand) => ({
  ...rules,
  base: { brand: readBrand(rules.schema, brand, '', []), defaultTheme: 'system' },
})

describe('vivid', () => {
  test.each([
    ['a typed colour', (design, rules) => setColor(design, '#ff0000', rules)],
    ["a logo's colour", (design, rules) => applyColor(design, '#ff0000', rules)],
    ['a preset', (design, rules) => applyPreset(design, PRESETS[0].brand, rules)],
  ])('comes with %s for a new brand, and never for one that had a colour', (_, choose) => {
    expect(choose({ brand: {} }, rules).brand.vivid).toBe(true)
    expect(choose({ brand: { color: 'teal', vivid: true } }, rules).brand.vivid).toBe(true)
    expect(choose({ brand: { color: 'teal' } }, rules).brand.vivid).toBeFalsy()
    expect(choose(setColor({ brand: { color: 'teal' } }, undefined, rules), rules).brand.vivid).toBeFalsy()
    expect(choose({ brand: {} }, inheriting({ vivid: false })).brand.vivid).toBeFalsy()
  })
})

describe('palettes', () => {
  const dusk = { scheme: 'dark', tokens: { background: '#1e1b4b' } }
  const design = {
    brand: { color: 'teal', themes: { dusk }, palettes: { ocean: { color: 'navy', themes: { dusk } } } },
  }

  test.each([
    ['Forêt noire', 'foret-noire'],
    ['Ocean', 'ocean-2'],
    ['Straße', 'strasse'],
  ])('%s is named %s', (label, name) => expect(nameForLabel(label, ['ocean'])).toBe(name))

  test('that a name cannot spell get different names, even in two tabs', () => {
    const names = ['海', '森', 'A 海', 'A 森', 'Default', '1984'].map((label) => nameForLabel(label, []))
    expect(new Set(names.filter(isPaletteName)).size).toBe(6)
  })

  test('outlast a preset, an import and the removal of a theme that they colour', () => {
    const edited = [
      applyPreset(design, PRESETS[0].brand),
      applyImport(design, { color: 'red' }),
      removeTheme(design, 'dusk'),
    ]
    for (const { brand } of edited)
      expect(resolveCached(brand).palettes.ocean.themes.light.tokens.primary).toBe('navy')
  })

  test("start from the app's under inherit, and can all be removed", () => {
    const app = inheriting({ palettes: { ocean: { color: 'navy', label: 'Sea' }, moss: { color: 'green' } } })
    const recolored = recolorPalette({ brand: {} }, 'moss', 'olive', app)
    expect(Object.keys(resolveCached(recolored.brand, app).palettes)).toEqual(['ocean', 'moss'])
    expect(summarize(listDifferences({ brand: {} }, recolored, app.base))).toEqual([
      { kind: 'palette', name: 'moss', action: 'changed' },
    ])
    const none = removePalette(removePalette(recolored, 'moss', app), 'ocean', app)
    expect(resolveCached(none.brand, app).palettes).toBeUndefined()
  })

  test('merge one by one', () => {
    const [mine, theirs] = ['moss', 'iris'].map((name) => setPalette(design, name, { color: 'red' }, rules))
    const merged = mergeDesigns({ base: design, mine, theirs }, rules)
    expect(Object.keys(merged.finish([]).brand.palettes).sort()).toEqual(['iris', 'moss', 'ocean'])
  })
})
