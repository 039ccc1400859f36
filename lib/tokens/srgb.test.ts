import { expect, test } from 'vitest'
import { defineSchema } from './schema'
import { toSrgbTokens } from './srgb'
import { token } from './token'

const schema = defineSchema({ ink: token.color(), glow: token.shadow(), label: token.string() })

test.each([
  ['ink', 'oklch(0.6 0.2 260)', '#2e79f5'],
  ['ink', 'color(display-p3 1 0 0)', '#ff0000'],
  ['ink', 'oklch(1 0 0 / 10%)', 'rgba(255, 255, 255, 0.1)'],
  ['glow', '0 1px lab(0 0 0 / 0.5), inset 0 0 2px red', '0 1px rgba(0, 0, 0, 0.5), inset 0 0 2px #ff0000'],
  ['label', '"red"', '"red"'],
])('in sRGB, the %s %s is %s', (name, value, expected) => {
  expect(toSrgbTokens(schema, { [name]: value })).toEqual({ [name]: expected })
})
