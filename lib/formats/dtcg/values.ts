import { isRecord, mapValues, getOwn } from '../../shared/objects'
import { cssString } from '../../tokens/css-value'
import { expandRgba } from '../color'
import { colorToCss, isColorObject } from './color'
import { type JsonObject, TEXT_TYPE } from './document'
import { calculate } from './math'

const FONT_TYPE = /^font-?famil(y|ies)$/i
const WEIGHTS: Record<string, number> = {
  thin: 100,
  hairline: 100,
  extralight: 200,
  ultralight: 200,
  light: 300,
  normal: 400,
  regular: 400,
  book: 400,
  medium: 500,
  semibold: 600,
  demibold: 600,
  bold: 700,
  extrabold: 800,
  ultrabold: 800,
  black: 900,
  heavy: 900,
  extrablack: 950,
  ultrablack: 950,
}

function isFontType(type = ''): boolean {
  return FONT_TYPE.test(type)
}

/** Works out the sums and colour functions in text whose aliases are filled in. */
export function compute(text: string, type = ''): string | number {
  if (isFontType(type) || TEXT_TYPE.test(type)) return text
  return (type === 'color' ? undefined : calculate(text)) ?? expandRgba(text.trim())
}

function familyToCss(name: string): string {
  return /^(["']|var\()/.test(name) || /^-?[a-z][\w-]*( [a-z][\w-]*)*$/i.test(name) ? name : cssString(name)
}

function fontsToCss(value: string | string[]): string {
  if (typeof value === 'string' && /["'(]/.test(value)) return value
  // Tools put a whole stack in one string, even inside a list.
  const names = [value].flat().flatMap((name) => (/["'(]/.test(name) ? name : name.split(',')))
  return names
    .map((name) => name.trim())
    .filter(Boolean)
    .map(familyToCss)
    .join(', ')
}

function isShadowLayer(value: unknown): value is JsonObject {
  return isRecord(value) && 'color' in value && ('offsetX' in value || 'offsetY' in value || 'blur' in value)
}

function shadowToCss(layer: JsonObject): string {
  const lengths = [layer.offsetX ?? layer.x, layer.offsetY ?? layer.y, layer.blur, layer.spread]
    .map((length) => toCssValue(length || 0))
    .map((length) => (typeof length === 'number' ? `${length}px` : length))
  const inset = layer.inset === true || layer.type === 'innerShadow' ? ['inset'] : []
  return [...inset, ...lengths, toCssValue(layer.color)].join(' ')
}

/** A value without references as CSS text. Numbers, and composites that CSS has no one value for, keep their shape. */
export function toCssValue(value: unknown, type?: string): unknown {
  const isNames = Array.isArray(value) && value.every((name) => typeof name === 'string')
  if (isFontType(type) && (isNames || typeof value === 'string')) return fontsToCss(value)
  if (typeof value === 'string' && /^fontWeights?$/.test(type ?? ''))
    return getOwn(WEIGHTS, value.toLowerCase().replace(/[ -]/g, '')) ?? value
  if (isShadowLayer(value)) return shadowToCss(value)
  if (Array.isArray(value)) {
    const layers = value.flat()
    if (layers.length && layers.every(isShadowLayer)) return layers.map(shadowToCss).join(', ')
    return isNames && !type ? fontsToCss(value) : value.map((part) => toCssValue(part))
  }
  if (!isRecord(value)) return value
  if (isColorObject(value)) return colorToCss(value)
  if (typeof value.value === 'number' && typeof value.unit === 'string') return `${value.value}${value.unit}`
  return mapValues(value, (part, key) => toCssValue(part, isFontType(key) ? key : undefined))
}
