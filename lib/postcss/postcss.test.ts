import postcss from 'postcss'
import { expect, test } from 'vitest'
import tincture from './index'

const run = (css) => postcss([tincture({ accent: '#4f46e5' })]).process(css, { from: undefined }).css
const CHANNELS = 'var(--recolor-4f46e5-rgb, 79, 70, 229)'

test.each([
  ['color:#4F46E5', 'color:var(--recolor-4f46e5, #4F46E5)'],
  ['color:rgb(79 70 229 / var(--tw-text-opacity, 1))', `color:rgba(${CHANNELS}, var(--tw-text-opacity, 1))`],
  ['box-shadow:0 0 0 2px rgba(79,70,229,.25),0 0 red', `box-shadow:0 0 0 2px rgba(${CHANNELS}, .25),0 0 red`],
  ['color:#4f46e533', `color:rgba(${CHANNELS}, 0.2)`],
  ['--ring-rgb:79, 70, 229', `--ring-rgb:${CHANNELS}`],
  [
    'background:linear-gradient(#4f46e5,#eef2ff)',
    'background:linear-gradient(var(--recolor-4f46e5, #4f46e5),var(--recolor-eef2ff, #eef2ff))',
  ],
])('%s reads a variable, and a second pass changes nothing', (before, after) => {
  expect(run(`a{${before}}`)).toBe(`a{${after}}`)
  expect(run(`a{${after}}`)).toBe(`a{${after}}`)
})

test.each([
  'a{color:#dc2626;background:#fff}',
  'a{content:"#4f46e5";fill:url(#4f46e5);mask:url("a(#4f46e5)")}',
  '.alert-info{color:#4f46e5}',
  'a{--facebook:#4f46e5}',
  '@property --a{initial-value:#4f46e5}',
])('%s is left alone', (css) => expect(run(css)).toBe(css))

test('without a colour for the accent, it says so', () => {
  expect(() => tincture({ accent: 'brandy' })).toThrow(
    "needs the app's accent, as { accent: '#4f46e5' }, not \"brandy\"",
  )
})
