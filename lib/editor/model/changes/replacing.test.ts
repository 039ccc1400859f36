import { expect, test } from 'vitest'
import { DEFAULT_RULES, isValidDesign } from '../design'
import { choosePreset, colorFromLogo, importBrand, newLogo } from '../edits/actions'
import { PRESETS } from '../presets'
import { valueAt } from './differences'
import { toTree } from './design-tree'
import { listReplaced, sparing } from './replacing'

const presets = PRESETS.map(({ brand }) => brand)
const design = {
  defaultTheme: 'dusk',
  brand: {
    color: '#e11d48',
    logo: { light: '/a.svg', dark: '/a-dark.png', icon: '/a-icon.png' },
    tokens: { primary: '#111111', border: '#222222', radius: '3px' },
    themes: { dusk: { scheme: 'dark' } },
  },
}
const replacedBy = (action, from = design) => listReplaced(action, from, DEFAULT_RULES)

test.each([
  ['a new logo', newLogo({ path: '/b.svg' }), ['logo.dark', 'logo.icon'], { logo: { light: '/b.svg' } }],
  [
    "a logo's colour",
    colorFromLogo('#2563eb'),
    ['tokens.primary'],
    { color: '#2563eb', tokens: { border: '#222222' } },
  ],
  [
    'an import',
    importBrand({ color: '#2563eb' }),
    ['defaultTheme', 'themes.dusk', 'tokens.radius'],
    { color: '#2563eb' },
  ],
  [
    'a preset',
    choosePreset(presets[1], presets),
    ['tokens.border', 'tokens.primary', 'tokens.radius'],
    { color: presets[1].color },
  ],
])('%s says what it would replace, and can keep that', (_, action, paths, wanted) => {
  const replaced = replacedBy(action)
  expect(replaced.map(({ path }) => path.join('.')).sort()).toEqual(paths)
  for (const [change, side] of [
    [action.change, 'after'],
    [sparing(action), 'before'],
  ]) {
    const next = change(design, DEFAULT_RULES)
    expect(next.brand).toMatchObject(wanted)
    expect(isValidDesign(next, DEFAULT_RULES)).toBe(true)
    for (const one of replaced) expect(valueAt(toTree(next), one.path)).toEqual(one[side])
  }
})

test('trying one preset after another asks nothing', () => {
  let current = { brand: {} }
  for (const action of presets.map((preset) => choosePreset(preset, presets))) {
    expect(replacedBy(action, current)).toEqual([])
    current = action.change(current, DEFAULT_RULES)
  }
})

test("another tenant's export brings neither its logo nor its font files", () => {
  const theirs = {
    color: 'teal',
    logo: { light: '/theirs.svg' },
    fonts: [{ family: 'Theirs', src: '/t.woff2' }],
  }
  const { logo, fonts } = importBrand(theirs).change({ brand: {} }, DEFAULT_RULES).brand
  expect({ logo, fonts }).toEqual({})
})
