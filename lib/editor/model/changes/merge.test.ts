import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { defaultSchema } from '../../../index'
import { readBrand } from '../../../brand/brand'
import { DEFAULT_RULES, isValidDesign, withBrand } from '../design'
import { offerSchemes, offerSystem, removeTheme, setScheme, setSystemTheme } from '../edits/themes'
import { setForAll, setForTheme } from '../edits/tokens'
import { toTree } from './design-tree'
import { applyDifferences, isSameDesign, isSameValue, listDifferences, valueAt } from './differences'
import { mergeDesigns } from './merge'

const font = (family, src = `/${family}.woff2`) => ({ family, src })
const base = {
  brand: {
    color: '#e11d48',
    logo: { light: '/a.svg' },
    fonts: [font('Own')],
    themes: { dusk: { scheme: 'dark', tokens: { background: '#112' } } },
  },
}
const brand = (fields) => (design) => withBrand(design, fields)
const logo = (fields) => (design) => withBrand(design, { logo: { ...design.brand.logo, ...fields } })
const addFonts =
  (...fonts) =>
  (design) =>
    withBrand(design, { fonts: [...(design.brand.fonts ?? []), ...fonts] })
const token =
  (name, value, theme = undefined) =>
  (design) =>
    theme ? setForTheme(design, name, value, theme) : setForAll(design, name, value)
const makeDefault = (defaultTheme) => (design) => ({ ...design, defaultTheme })
const removeDusk = (design) => removeTheme(design, 'dusk')

const merge = (mine, theirs) => mergeDesigns({ base, mine: mine(base), theirs: theirs(base) }, DEFAULT_RULES)
const pathsOf = ({ overlaps }) => overlaps.map((overlap) => overlap.map(({ path }) => path.join('.')).sort())

test.each([
  ['the radius and a dark logo', token('radius', '0'), logo({ dark: '/d.svg' })],
  ['one token in two themes', token('ring', 'red', 'light'), token('ring', 'blue', 'dark')],
  ['a font each', addFonts(font('Mine')), addFonts(font('Theirs'))],
  ['a theme each', (design) => setScheme(design, 'sand', 'light'), removeDusk],
  ['the same colour in two cases', brand({ color: '#0F62FE' }), brand({ color: '#0f62fe' })],
  ['vivid colours and a plate', brand({ vivid: true }), logo({ plate: { dark: 'white' } })],
  ['one scheme and a default', brand({ scheme: 'dark' }), makeDefault('light')],
])('%s are both kept', (_, mine, theirs) => {
  const { overlaps, finish } = merge(mine, theirs)
  expect(overlaps).toEqual([])
  expect(listDifferences(finish([]), mine(theirs(base)))).toEqual([])
})

const manyFonts = (prefix) => addFonts(...Array.from({ length: 8 }, (_, index) => font(prefix + index)))

describe.each([
  ['two colours', brand({ color: 'teal' }), brand({ color: 'navy' }), ['color']],
  [
    'two files for a face',
    brand({ fonts: [font('Own', '/1')] }),
    brand({ fonts: [font('Own', '/2')] }),
    ['fonts.Own,400,normal,'],
  ],
  [
    "a token, and one theme's that would hide it",
    token('ring', 'red'),
    token('ring', 'blue', 'light'),
    ['themes.light.tokens.ring', 'tokens.ring'],
  ],
  ['a theme removed and edited', removeDusk, token('ring', 'red', 'dusk'), ['themes.dusk']],
  ['a theme removed and made default', removeDusk, makeDefault('dusk'), ['defaultTheme', 'themes.dusk']],
  [
    'a theme made light and used on dark devices',
    (design) => setScheme(design, 'dusk', 'light'),
    (design) => setSystemTheme(design, 'dark', 'dusk'),
    ['system.dark', 'themes.dusk.scheme'],
  ],
  [
    'a logo removed and given a dark version',
    brand({ logo: undefined }),
    logo({ dark: '/d.svg' }),
    ['logo.dark', 'logo.light'],
  ],
  [
    'two tokens that refer to each other',
    token('font-sans', 'var(--font-mono)'),
    token('font-mono', 'var(--font-sans)'),
    ['tokens.font-mono', 'tokens.font-sans'],
  ],
  ['one font too many', manyFonts('M'), manyFonts('T'), ['fonts.M7,400,normal,', 'fonts.T7,400,normal,']],
])('%s', (_, one, other, paths) => {
  test.each([
    ['mine', one, other],
    ['theirs', other, one],
  ])('are one overlap, and the rest is kept either way (the first is %s)', (_, mine, theirs) => {
    const result = merge(
      (design) => token('radius', '0')(mine(design)),
      (design) => brand({ neutral: 'tan' })(theirs(design)),
    )
    expect(pathsOf(result)).toEqual([paths])
    for (const [keepMine, side] of [
      [[], theirs],
      [result.overlaps, mine],
    ]) {
      const merged = result.finish(keepMine)
      expect(isValidDesign(merged, DEFAULT_RULES)).toBe(true)
      expect(merged.brand).toMatchObject({ neutral: 'tan', tokens: { radius: '0' } })
      for (const { path } of result.overlaps[0])
        expect(valueAt(toTree(merged), path)).toEqual(valueAt(toTree(side(base)), path))
    }
  })
})

test('a logo keeps its own measurement', () => {
  const [from, mine, theirs] = [
    { light: '/a.svg', aspectRatio: 1 },
    { light: '/b.svg', aspectRatio: 1 },
    { light: '/c.svg', aspectRatio: 4 },
  ].map((logo) => ({ brand: { logo } }))
  const { overlaps, finish } = mergeDesigns({ base: from, mine, theirs }, DEFAULT_RULES)
  expect(finish(overlaps).brand.logo).toEqual(mine.brand.logo)
})

test('under inherit, stating what is standard is a change', () => {
  const app = { scheme: 'dark', system: false }
  const inherited = { brand: readBrand(defaultSchema, app, '', []), defaultTheme: 'dark' }
  const stated = { brand: { scheme: 'both', system: {} }, defaultTheme: 'system' }
  expect(isSameDesign({ brand: {} }, stated)).toBe(true)
  expect(isSameDesign({ brand: {} }, { brand: app, defaultTheme: 'dark' }, inherited)).toBe(true)
  const differences = listDifferences({ brand: {} }, stated, inherited)
  expect(applyDifferences({ brand: {} }, differences, inherited)).toMatchObject(stated)
})

describe('any two runs of edits', () => {
  const EDITS = [
    ...['teal', 'navy'].flatMap((color) => [
      brand({ color }),
      token('ring', color),
      token('ring', color, 'dusk'),
    ]),
    ...['/b.svg', '/c.svg'].flatMap((src) => [
      logo({ light: src }),
      logo({ dark: src }),
      addFonts(font('New', src)),
    ]),
    ...['dusk', 'sand', 'system'].map(makeDefault),
    ...['light', 'dark'].flatMap((scheme) => [
      (design) => setScheme(design, 'sand', scheme),
      (design) => setScheme(design, 'dusk', scheme),
      (design) => setSystemTheme(design, scheme, 'dusk'),
      (design) => offerSchemes(design, scheme),
    ]),
    token('font-sans', 'var(--font-mono)'),
    token('font-mono', 'var(--font-sans)'),
    brand({ logo: undefined }),
    brand({ fonts: undefined }),
    removeDusk,
    (design) => offerSystem(design, false),
  ]
  // A small schema keeps the many validations quick.
  const entries = new Map(
    [...defaultSchema.entries].filter(([name]) => /^(background|ring|font-)/.test(name)),
  )
  const rules = { schema: { ...defaultSchema, entries } }
  const edited = fc
    .array(fc.constantFrom(...EDITS), { maxLength: 5 })
    .map((edits) => edits.reduce((design, edit) => edit(design), base))
    .filter((design) => isValidDesign(design, rules))

  test('merge to a valid design that holds every change but those chosen against', () => {
    fc.assert(
      fc.property(edited, edited, fc.nat(), (mine, theirs, choices) => {
        const { overlaps, finish } = mergeDesigns({ base, mine, theirs }, rules)
        const keepMine = overlaps.filter((_, index) => (choices >> index) & 1)
        const merged = finish(keepMine)
        expect(isValidDesign(merged, rules)).toBe(true)

        const isWithin = (a, b) => a.every((key, index) => index >= b.length || key === b[index])
        for (const [side, lost] of [
          [mine, overlaps.filter((one) => !keepMine.includes(one))],
          [theirs, keepMine],
        ]) {
          const other = toTree(side === mine ? theirs : mine)
          for (const { path, after } of listDifferences(base, side)) {
            // A theme that both added is merged token by token.
            const isAddedByBoth = after instanceof Map && valueAt(other, path) instanceof Map
            if (isAddedByBoth || lost.flat().some((one) => isWithin(one.path, path))) continue
            expect(isSameValue(valueAt(toTree(merged), path), after)).toBe(true)
          }
        }
      }),
      { numRuns: 60 },
    )
  })

  test('are turned into each other by their differences', () => {
    fc.assert(
      fc.property(edited, edited, (a, b) => isSameDesign(applyDifferences(a, listDifferences(a, b)), b)),
      { numRuns: 60 },
    )
  })
})
