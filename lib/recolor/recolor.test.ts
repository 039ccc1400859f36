import { formatHex, oklch, wcagContrast, wcagLuminance } from 'culori'
import fc from 'fast-check'
import tailwind from 'tailwindcss/colors'
import { describe, expect, test } from 'vitest'
import '../testing/seed'
import { toOpaqueHex } from '../tokens/color'
import { createRecolor } from './recolor'

const fromTailwind = (name) => Object.values(tailwind[name]).map((color) => toOpaqueHex(color))
const hexes = (text) => text.split(' ').map((digits) => `#${digits}`)

/** Each from light to dark, with the step of its main button. */
const SCALES = {
  'Tailwind indigo': [fromTailwind('indigo'), 6],
  'Tailwind blue': [fromTailwind('blue'), 5],
  'Tailwind teal': [fromTailwind('teal'), 7],
  Mantine: [hexes('e7f5ff d0ebff a5d8ff 74c0fc 4dabf7 339af0 228be6 1c7ed6 1971c2 1864ab'), 6],
  Bootstrap: [hexes('cfe2ff 9ec5fe 6ea8fe 3d8bfd 0d6efd 0b5ed7 0a58ca 084298 052c65 031633'), 4],
  Material: [hexes('e3f2fd bbdefb 90caf9 64b5f6 42a5f5 2196f3 1e88e5 1976d2 1565c0 0d47a1'), 7],
}
const GREYS = ['#ffffff', ...fromTailwind('gray'), '#000000']
const isLight = (color) => wcagLuminance(color) >= 0.6
const isDark = (color) => wcagLuminance(color) <= 0.05
const pairsOf = (these, those) => these.flatMap((one) => those.map((other) => [one, other]))

const tenantColor = fc
  .integer({ min: 0, max: 0xffffff })
  .map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`)
const HARD_COLORS = ['#ffff00', '#facc15', '#000000', '#ffffff', '#808080', '#00ff00', '#0b1f3a', '#ffe4e6']
const forAnyTenant = (check) =>
  fc.assert(fc.property(tenantColor, check), { numRuns: 50, examples: HARD_COLORS.map((color) => [color]) })

/** A weak pair may lose the 2% that rounding both of its colours to hex can cost. */
function lostPairs(pairs, [showFirst, showSecond]) {
  return pairs.flatMap(([first, second]) => {
    const [before, after] = [wcagContrast(first, second), wcagContrast(showFirst(first), showSecond(second))]
    return after < (before >= 4.5 ? 4.5 : before * 0.98)
      ? `${first} and ${second}: ${before} to ${after}`
      : []
  })
}

describe.each(Object.entries(SCALES))('%s', (_, [scale, step]) => {
  const color = scale[step]
  const through = (recolor, use) => {
    const shown = new Map(scale.map((one) => [one, recolor(one, use)]))
    return (one) => shown.get(one) ?? one
  }

  test('in light, every step keeps its contrast with white, the light greys and the tints', () => {
    forAnyTenant((tenant) => {
      const show = through(createRecolor({ scheme: 'light', color }, tenant))
      const tints = scale.filter(isLight)
      const pairs = [...pairsOf(scale, [...GREYS.filter(isLight), ...tints]), ...pairsOf(tints, GREYS)]
      expect(lostPairs(pairs, [show, show])).toEqual([])
    })
  })

  test('in dark, every step keeps its contrast with the dark greys, the deep shades and white', () => {
    forAnyTenant((tenant) => {
      const show = through(createRecolor({ scheme: 'dark', color }, tenant))
      const pairs = pairsOf(scale, ['#ffffff', ...[...GREYS, ...scale].filter(isDark)])
      expect(
        lostPairs(
          pairs.filter(([a, b]) => wcagContrast(a, b) > 1.5),
          [show, show],
        ),
      ).toEqual([])
    })
  })

  test.each(['light', 'dark'])('in %s with text apart, text and labels keep their contrast', (scheme) => {
    forAnyTenant((tenant) => {
      const label = scale[1]
      const recolor = createRecolor({ scheme, color, label, hasTextApart: true }, tenant)
      const [text, fill] = [through(recolor, 'text'), through(recolor)]
      const surfaces = [...GREYS.filter(isLight), ...GREYS.filter(isDark), ...scale.filter(isLight)]
      const pairs = [...pairsOf(scale, surfaces), ...pairsOf(['#ffffff', label], scale.slice(step))]
      expect(
        lostPairs(
          pairs.filter(([a, b]) => wcagContrast(a, b) > 1.5),
          [text, fill],
        ),
      ).toEqual([])
    })
  })

  test.each(['light', 'dark'])('in %s, tints stay tints and the hover shade stays darker', (scheme) => {
    forAnyTenant((tenant) => {
      for (const hasTextApart of [false, true]) {
        const recolor = createRecolor({ scheme, color, hasTextApart }, tenant)
        const shown = scale.map((one) => wcagLuminance(recolor(one)))
        expect(shown[0]).toBeCloseTo(wcagLuminance(scale[0]), 1)
        expect(shown[step + 1]).toBeLessThan(shown[step])
        shown.slice(1).forEach((luminance, index) => expect(luminance).toBeLessThan(shown[index] + 0.003))
      }
    })
  })

  test("the main button is the tenant's colour wherever white reads on that", () => {
    forAnyTenant((tenant) => {
      const button = createRecolor({ scheme: 'light', color, hasTextApart: true }, tenant)(color)
      const needed = Math.min(4.5, wcagContrast(color, 'white'))
      if (wcagContrast(tenant, 'white') < needed)
        expect(wcagContrast(button, 'white')).toBeLessThan(needed + 0.1)
      else if (wcagLuminance(tenant) >= 0.005) expect(button).toBe(tenant)
    })
  })

  test("every step has the tenant's hue", () => {
    for (const tenant of ['#e11d48', '#16a34a', '#facc15']) {
      const recolor = createRecolor({ scheme: 'light', color }, tenant)
      for (const one of scale) expect(Math.abs(oklch(recolor(one)).h - oklch(tenant).h)).toBeLessThan(10)
    }
  })
})

test('a pale accent keeps its dark label legible, on its hover shade too', () => {
  const amber = fromTailwind('amber')
  forAnyTenant((tenant) => {
    const recolor = createRecolor({ scheme: 'light', color: amber[4] }, tenant)
    expect(lostPairs(pairsOf(amber.slice(0, 6), ['#18181b']), [recolor, formatHex])).toEqual([])
    expect(wcagLuminance(recolor(amber[5]))).toBeLessThan(wcagLuminance(recolor(amber[4])))
  })
})

test("a black accent becomes the tenant's colour, and is darker as text", () => {
  const recolor = createRecolor({ scheme: 'light', color: '#171717', hasTextApart: true }, '#e11d48')
  expect(recolor('#171717')).toBe('#e11d48')
  expect(wcagContrast(recolor('#171717', 'text'), '#e5e5e5')).toBeGreaterThan(4.5)
})

test('a grey tenant gets greys', () => {
  const recolor = createRecolor({ scheme: 'light', color: '#4f46e5' }, '#333333')
  for (const one of fromTailwind('indigo')) expect(oklch(recolor(one)).c).toBeLessThan(0.005)
})
