import type { Scheme } from '../tokens/schema'

/** What a script needs of a brand. It is worked out on the server, so that no colour library reaches the browser. */
export interface BrandValues {
  /** For each scheme, the tenant's colour by the app's, in hex. */
  colors: Record<Scheme, Record<string, string>>
  /** In pixels. Like `fontFamily`, it is there only if the tenant sets it. */
  radius?: number
  fontFamily?: string
}

/** Gives the tenant's colour for one of the app's, or a copy of a list or plain object with each colour replaced. */
export type RecolorValue = <Value>(value: Value, scheme?: Scheme) => Value extends string ? string : Value

/** Hex with any alpha, the opening of `rgb()` or `rgba()`, or a whole string of bare channels. */
const COLOR =
  /#([\da-f]{6}|[\da-f]{3}\b)(?=(?:[\da-f]{2})?\b)|(rgba?\(\s*|^(?=[\d, ]+$))(\d+)([, ]+)(\d+)[, ]+(\d+)(?![\d.%])/gi

function recolorText(text: string, colors: Record<string, string>): string {
  return text.replace(
    COLOR,
    (whole, digits?: string, opening = '', red = '', gap = '', green = '', blue = '') => {
      const hex = digits
        ? digits.replace(/^(.)(.)(.)$/, '$1$1$2$2$3$3')
        : [red, green, blue].map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')
      const key = `#${hex.toLowerCase()}`
      const color = colors[key]
      if (!color || color === key) return whole
      return digits ? color : opening + [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16)).join(gap)
    },
  )
}

/** Whatever holds no colour to change is returned as it is, so that it keeps its identity. */
function recolorDeep(value: unknown, colors: Record<string, string>, seen: Map<unknown, unknown>): unknown {
  if (typeof value === 'string') return recolorText(value, colors)
  const isPlain =
    !!value && Object.getPrototypeOf(value) === Object.prototype && !('$$typeof' in Object(value))
  if (!isPlain && !Array.isArray(value)) return value
  if (seen.has(value)) return seen.get(value)
  // An object may hold itself.
  seen.set(value, value)
  const changed = Object.entries(value as object).flatMap(([key, child]) => {
    const result = recolorDeep(child, colors, seen)
    return Object.is(result, child) ? [] : [[key, result]]
  })
  if (changed.length)
    seen.set(value, Object.assign(Array.isArray(value) ? [] : {}, value, Object.fromEntries(changed)))
  return seen.get(value)
}

/** The same object gives the same copy each time, so that a theme or a chart's options do not change on each render. */
export function createRecolorValue(values: BrandValues | undefined, shown: Scheme = 'light'): RecolorValue {
  const copies = { light: new WeakMap<object, unknown>(), dark: new WeakMap<object, unknown>() }
  function recolor(value: unknown, scheme = shown): unknown {
    if (!values) return value
    const colors = values.colors[scheme]
    if (typeof value !== 'object' || !value) return recolorDeep(value, colors, new Map())
    if (!copies[scheme].has(value)) copies[scheme].set(value, recolorDeep(value, colors, new Map()))
    return copies[scheme].get(value)
  }
  return recolor as RecolorValue
}
