import { expect, test } from 'vitest'
import { createRecolorValue } from './brand-values'

const colors = { light: { '#4f46e5': '#e11d48', '#3366ff': '#aa0000' }, dark: { '#4f46e5': '#fb7185' } }
const recolor = createRecolorValue({ colors })

test.each([
  ['#4F46E5', '#e11d48'],
  ['#4f46e580', '#e11d4880'],
  ['#36f', '#aa0000'],
  ['rgba(79, 70, 229, 0.5)', 'rgba(225, 29, 72, 0.5)'],
  ['rgb(79 70 229 / 50%)', 'rgb(225 29 72 / 50%)'],
  ['79 70 229', '225 29 72'],
  ['1px solid #4f46e5', '1px solid #e11d48'],
  ['#dc2626', '#dc2626'],
  ['#4f46e5abc', '#4f46e5abc'],
  ['79, 70, 229 and more', '79, 70, 229 and more'],
])('%s becomes %s', (given, expected) => expect(recolor(given)).toBe(expected))

test('the scheme on screen decides, unless one is named', () => {
  expect(createRecolorValue({ colors }, 'dark')('#4f46e5')).toBe('#fb7185')
  expect(recolor('#4f46e5', 'dark')).toBe('#fb7185')
})

test('an object is copied once, and only as far as it holds a colour', () => {
  const options = {
    series: [{ color: '#4f46e5' }],
    grid: { color: '#eee' },
    since: new Date(),
    format: String,
  }
  options.self = options
  const copy = recolor(options)
  expect(copy.series).toEqual([{ color: '#e11d48' }])
  expect(options.series[0].color).toBe('#4f46e5')
  for (const key of ['grid', 'since', 'format']) expect(copy[key]).toBe(options[key])
  expect(recolor(options)).toBe(copy)
})
