// The three ways in which a recoloured accent reaches an app: its variables, its compiled CSS and its scripts.
import { formatHex8 } from 'culori'
import { formatColor } from '../stylesheet/color-format'
import { toRgb } from '../tokens/color'
import type { Scheme } from '../tokens/schema'
import { readLiteral, variableFor } from './literal'
import { type AccentOptions, inScheme } from './options'
import { createRecolor, type Recolor } from './recolor'

const TEXT_VARIABLE = /-(foreground|text|link)\b/

function recolorFor(accent: AccentOptions, scheme: Scheme, tenantColor: string): Recolor {
  const color = readLiteral(inScheme(accent.color, scheme))!.hex
  const text = readLiteral(inScheme(accent.label, scheme) ?? '')
  const label = text && formatHex8({ ...toRgb(text.hex), alpha: text.alpha })
  return createRecolor({ scheme, color, label, hasTextApart: !!accent.text }, tenantColor)
}

interface Variable {
  name: string
  value: string
  /** Its value on the elements that `accent.text` selects. */
  text?: string
}

/** The app's variables, and those that its compiled CSS reads. With no colour of the tenant's, they are the app's own. */
export function recolorVariables(
  accent: AccentOptions,
  scheme: Scheme,
  tenantColor: string | undefined,
): Variable[] {
  const recolor: Recolor = tenantColor ? recolorFor(accent, scheme, tenantColor) : (color) => color
  const compiled = (accent.compiled ?? []).flatMap((color) => {
    const { hex } = readLiteral(color)!
    return [
      [variableFor(hex), hex],
      [`${variableFor(hex)}-rgb`, formatColor(hex, 'rgb-commas')],
    ] as const
  })
  return [...Object.entries(accent.variables ?? {}), ...compiled].flatMap(([name, values]) => {
    const value = inScheme(values, scheme)
    if (!value) return []
    const { hex, write } = readLiteral(value)!
    const text = accent.text && write(recolor(hex, 'text'))
    return { name, text, value: text && TEXT_VARIABLE.test(name) ? text : write(recolor(hex)) }
  })
}

/** The tenant's colour for each one that scripts use, by the app's in hex. */
export function recolorScripts(
  accent: AccentOptions,
  scheme: Scheme,
  tenantColor: string,
): Record<string, string> {
  // A script may use a colour in any way, and no selector tells which.
  const recolor = recolorFor({ ...accent, text: undefined }, scheme, tenantColor)
  const colors = [inScheme(accent.color, scheme), ...(accent.scripts ?? [])]
  return Object.fromEntries(colors.map((color) => readLiteral(color)!.hex).map((hex) => [hex, recolor(hex)]))
}
