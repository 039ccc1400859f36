import { readFileSync } from 'node:fs'
import type { Rgb } from 'culori'

export interface Check {
  name: string
  faults: string[]
}

export function readJson<Value>(path: string): Value {
  return JSON.parse(readFileSync(path, 'utf8')) as Value
}

/** Within one 8-bit step a channel, which the labels allow for rounding. */
export function isSameColor(a: Rgb, b: Rgb): boolean {
  const channels = (['r', 'g', 'b'] as const).map((channel) =>
    Math.abs(Math.round(a[channel] * 255) - Math.round(b[channel] * 255)),
  )
  return Math.max(...channels) <= 1 && Math.abs((a.alpha ?? 1) - (b.alpha ?? 1)) < 0.005
}
