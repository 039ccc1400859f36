import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkContrast, resolveBrand } from '../../../index'
import { listDifferences } from '../changes/differences'
import { DEFAULT_RULES } from '../design'
import { fixAll, fixProblem, listMovedSurfaces } from './contrast'
import { isColor, setForAll, setForTheme } from './tokens'

const plain = { brand: { color: '#e11d48' } }
const tokensOf = ({ brand }, theme = 'light') => resolveBrand(brand).themes[theme].tokens
const failuresOf = ({ brand }) => checkContrast(resolveBrand(brand)).filter(({ passes }) => !passes)
const COLORS = Object.keys(tokensOf(plain)).filter(isColor)

test('a fix changes only the foreground, in its own theme', () => {
  const faint = {
    brand: {
      ...plain.brand,
      themes: { light: { tokens: { accent: '#ffffff', 'accent-foreground': '#777777' } } },
    },
  }
  expect(fixProblem(faint, failuresOf(faint)[0]).brand.themes).toEqual({
    light: { tokens: { accent: '#ffffff', 'accent-foreground': '#767676' } },
  })
})

test.each([
  ['light', 'muted', '#555555'],
  ['light', 'popover', '#555555'],
  ['dark', 'muted', '#999999'],
  ['light', 'card-foreground', '#eeeeee'],
])('one fix of %s %s %s ends every failure, and changes only that value', (theme, name, value) => {
  const design = setForTheme(plain, name, value, theme)
  const fixed = fixProblem(design, failuresOf(design)[0])
  expect(failuresOf(fixed)).toEqual([])
  expect(listDifferences(design, fixed).map(({ path }) => path.at(-1))).toEqual([name])
  expect(tokensOf(fixed, theme).background).toBe(tokensOf(plain, theme).background)
})

test('text that would turn the page grey is a problem, and its fix darkens the text', () => {
  const design = setForTheme(plain, 'foreground', '#cccccc', 'light')
  const [problem] = listMovedSurfaces(design, 'light', DEFAULT_RULES)
  expect(problem).toMatchObject({ background: 'background', movedFrom: tokensOf(plain).background })
  const fixed = fixProblem(design, problem)
  expect(Object.keys(fixed.brand.themes.light.tokens)).toEqual(['foreground'])
  expect([...failuresOf(fixed), ...listMovedSurfaces(fixed, 'light', DEFAULT_RULES)]).toEqual([])
})

test('for any tokens and values, pressing Fix on the first failure ends with none', () => {
  const hex = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`)
  const setting = fc.tuple(fc.constantFrom(...COLORS), hex, fc.constantFrom('light', 'dark', undefined))
  fc.assert(
    fc.property(hex, fc.array(setting, { minLength: 1, maxLength: 3 }), (color, settings) => {
      let design = settings.reduce(
        (from, [name, value, theme]) =>
          theme ? setForTheme(from, name, value, theme) : setForAll(from, name, value),
        { brand: { color } },
      )
      for (
        let presses = failuresOf(design).length + settings.length;
        presses && failuresOf(design)[0];
        presses--
      )
        design = fixProblem(design, failuresOf(design)[0])
      expect(failuresOf(design)).toEqual([])
    }),
    { numRuns: 100 },
  )
})

test.each([
  ['one grey for everything', Object.fromEntries(COLORS.map((name) => [name, '#888']))],
  ['cards that no text can share with the page', { background: '#ffffff', card: '#444444' }],
  ['translucent text', { foreground: '#0001', link: 'transparent', 'primary-foreground': '#e11d4880' }],
])('fixing all solves %s', (_, tokens) => {
  const design = { brand: { ...plain.brand, tokens, themes: { dusk: { scheme: 'dark' } } } }
  expect(failuresOf(design)).not.toEqual([])
  expect(failuresOf(fixAll(design))).toEqual([])
})
