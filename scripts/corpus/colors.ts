import { readdirSync } from 'node:fs'
import { clampRgb, rgb } from 'culori'
import { parseColor, toRgb } from '../../lib/tokens/color'
import { type Check, isSameColor, readJson } from './check'

interface Vector {
  input: string
  valid: boolean
  expected?: string
}

function faultOf({ input, valid, expected }: Vector): string | undefined {
  let text
  try {
    text = parseColor(input).text
  } catch {
    return valid ? 'was refused' : undefined
  }
  if (!valid) return 'was accepted'
  // culori reads the label, so that our parser is not on both sides. It lacks a few forms, which only ours checks.
  const label = expected && rgb(expected.replace('/ none', '/ 0'))
  if (!label) return
  // culori leaves a `none` channel unset, where CSS paints it as zero.
  const { r = 0, g = 0, b = 0 } = label
  return isSameColor(toRgb(text), clampRgb({ ...label, r, g, b })) ? undefined : `is not ${expected}`
}

export function checkColors(corpus: string): Check[] {
  return readdirSync(`${corpus}/colors`).map((file) => {
    const vectors = readJson<Vector[]>(`${corpus}/colors/${file}`)
    const faults = vectors.flatMap((vector) => {
      const fault = faultOf(vector)
      return fault ? `${JSON.stringify(vector.input)} ${fault}` : []
    })
    return { name: `colors/${file} (${vectors.length} vectors)`, faults }
  })
}
