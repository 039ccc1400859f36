import { expect, test } from 'vitest'
import { readBrand } from '../../../brand/brand'
import { resolveBrand } from '../../../brand/resolve'
import { DEFAULT_RULES } from '../design'
import { withAliases } from '../font-names'
import { listFontProblems } from '../missing-fonts'
import { addFont, removeFont, replaceFamily } from './fonts'
import { setForTheme } from './tokens'

const plain = { brand: { color: '#e11d48' } }
const [regular, bold] = ['400', '700'].map((weight) => ({ family: 'Own', src: `/${weight}.woff2`, weight }))
const catalog = [
  { family: 'Open Sans', files: [{ src: '/open.woff2' }] },
  { family: 'Geist', variable: '--geist' },
]

test('a font is used once added, and leaves every stack with its last file', () => {
  const added = setForTheme(addFont(addFont(plain, regular), bold), 'font-heading', 'own', 'dark')
  const one = removeFont(added, bold)
  expect(one.brand.tokens['font-sans']).toMatch(/^"Own"/)
  expect(resolveBrand(removeFont(one, regular).brand)).toEqual(resolveBrand(plain.brand))
})

test('two files of one face are both kept if they have different characters', () => {
  const [latin, extended] = ['U+20-FF', 'U+100-17F'].map((unicodeRange, n) => ({
    ...regular,
    src: `/${n}.woff2`,
    unicodeRange,
  }))
  const both = addFont(addFont(plain, latin), extended)
  expect(both.brand.fonts).toEqual([latin, extended])
  expect(addFont(both, { ...latin, src: '/new.woff2' }).brand.fonts.map(({ src }) => src)).toEqual([
    '/1.woff2',
    '/new.woff2',
  ])
})

test('removing an upload brings back the font that was chosen before it', () => {
  const chosen = { brand: { tokens: { 'font-sans': 'Lora, serif' } } }
  expect(removeFont(addFont(chosen, regular), regular).brand.tokens).toEqual(chosen.brand.tokens)
})

test('the file of a missing font ends its warning, and leaves the body font alone', () => {
  const design = { brand: { tokens: { 'font-serif': 'own, serif' } } }
  expect(listFontProblems(design.brand, DEFAULT_RULES, [])).toHaveLength(1)
  const { brand } = addFont(design, regular)
  expect(brand.tokens).toEqual(design.brand.tokens)
  expect(listFontProblems(brand, DEFAULT_RULES, [])).toEqual([])
})

test('a family is replaced in every theme, and the rest of each stack is kept', () => {
  const brand = {
    tokens: { font: { sans: 'Exo 2, "A, B", var(--a, Exo), serif' } },
    themes: { dark: { tokens: { fontMono: '"exo 2"' } } },
  }
  expect(replaceFamily({ brand }, 'Exo 2', 'Lora').brand).toEqual({
    tokens: { 'font-sans': 'Lora, "A, B", var(--a, Exo), serif' },
    themes: { dark: { tokens: { 'font-mono': 'Lora' } } },
  })
})

test.each([
  ['OpenSans', 'Open Sans'],
  ['Open Sand', 'Open Sans'],
  ['Geist Variable', 'Geist'],
  ['"Own Variable"', 'Own'],
  ['Signifier', undefined],
])('for %s, the editor suggests %s', (stack, family) => {
  const [problem] = listFontProblems(
    { tokens: { 'font-sans': stack }, fonts: [regular] },
    DEFAULT_RULES,
    catalog,
  )
  expect(problem.suggestion?.family).toBe(family)
})

test("a tenant is not warned of the app's own font", () => {
  const brand = readBrand(DEFAULT_RULES.schema, { tokens: { 'font-sans': 'House' } }, '', [])
  expect(listFontProblems({}, { ...DEFAULT_RULES, base: { brand, defaultTheme: 'system' } }, [])).toEqual([])
})

test("the preview's name for a family changes with its files", () => {
  const [before, after] = [[regular], [regular, bold]].map((files) => withAliases('"own", Owner', files))
  expect(before).toMatch(/^tincture-\w+, Owner$/)
  expect(after).not.toBe(before)
})
