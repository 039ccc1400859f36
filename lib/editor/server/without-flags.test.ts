import { expect, test } from 'vitest'
import { importBrand } from '../../formats/index'
import { withoutFlags } from './without-flags'

const color = ($value) => ({ $type: 'color', $value })
const FAMILIES = '.theme-ocean{--primary:#0369a1}.theme-rose{--primary:#e11d48}'
const BRANDS = JSON.stringify({ ocean: { primary: color('#0369a1') }, rose: { primary: color('#e11d48') } })
const REGISTRY = JSON.stringify({
  items: ['ocean', 'rose'].map((name, n) => ({
    name,
    type: 'registry:theme',
    cssVars: { light: { primary: ['#0369a1', '#e11d48'][n] } },
  })),
})
const MODES = ['#0369a1', '#e11d48'].map((hex) => JSON.stringify({ primary: color(hex) }))

function attempt(contents, options) {
  const files = [contents].flat().map((content, n) => ({ name: `${['ocean', 'rose'][n]}.txt`, content }))
  try {
    const { brand, report } = importBrand(files, options)
    return { brand, ...report, message: report.notes.join('\n') }
  } catch (error) {
    return error
  }
}

test.each([
  [FAMILIES],
  [FAMILIES, { dark: 'none' }],
  [`:root{--primary:red}${FAMILIES}`],
  [':root{--odd:red}'],
  [':root{--background:white}'],
  [':root{--primary:currentcolor}'],
  [':root{--primary:red}', { map: { ring: 'none' } }],
  [[':root{--primary:red}', ':root{--primary:blue}']],
  [BRANDS],
  [BRANDS, { select: ['ocean', 'none'] }],
  [REGISTRY],
  [MODES],
])('advice on %j names no flag', (contents, options = {}) => {
  const { message } = attempt(contents, options)
  expect(message).toMatch(/--(map|select|light|dark) /)
  expect(withoutFlags(message)).not.toMatch(/--(map|select|light|dark)|PATH|NAME|FILE/)
})

test.each([[FAMILIES], [BRANDS], [REGISTRY], [MODES]])('an alternative settles %j', (contents) => {
  const { brand, alternatives } = attempt(contents)
  expect(brand).toBeUndefined()
  const settled = attempt(contents, { select: [alternatives[0].select[1]] })
  expect(settled.brand.color).toBe('#e11d48')
  expect(settled.alternatives).toEqual(alternatives)
})

test('an unusable primary comes with the colours that could replace it', () => {
  expect(attempt(':root{--primary:currentcolor;--odd:#123456}').candidates).toEqual([
    { path: 'odd', color: '#123456' },
  ])
})
