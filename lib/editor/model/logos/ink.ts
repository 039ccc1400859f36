import { converter, wcagLuminance } from 'culori'
import { toRgb } from '../../../tokens/color'

/** Four bytes a pixel, as a canvas gives them. */
export interface Bitmap {
  data: Uint8ClampedArray | Uint8Array
  width: number
  height: number
}

export interface ContrastLimits {
  onDark: number
  onLight: number
}

const toLinear = converter('lrgb')
const LINEAR = Float32Array.from(
  { length: 256 },
  (_, value) => toLinear({ mode: 'rgb', r: value / 255, g: 0, b: 0 }).r,
)

/**
 * The WCAG contrast under which ink is hard to make out at a logo's size. WCAG sets none for logos, and its ratio
 * flatters dark pairs: #444 on black is as faint as #ccc on white.
 */
const FAINT_BELOW: ContrastLimits = { onDark: 2, onLight: 1.5 }
/** Where white and black have the same contrast. */
const MIDDLE_LUMINANCE = 0.18

export const isDark = (color: string): boolean => wcagLuminance(toRgb(color)) < MIDDLE_LUMINANCE

export const EMPTY = 0
export const FAINT = 1
export const CLEAR = 2

/** Calls `visit` with each of a pixel's four neighbours, or with -1 for one beyond the edge. */
export function forNeighbours(
  { width, height }: Bitmap,
  pixel: number,
  visit: (other: number) => void,
): void {
  const x = pixel % width
  visit(x > 0 ? pixel - 1 : -1)
  visit(x < width - 1 ? pixel + 1 : -1)
  visit(pixel >= width ? pixel - width : -1)
  visit(pixel < width * (height - 1) ? pixel + width : -1)
}

/** Each pixel as `EMPTY`, or as `FAINT` or `CLEAR` ink on a background. */
export function classifyInk(bitmap: Bitmap, background: string, limits = FAINT_BELOW): Uint8Array {
  const { data, width, height } = bitmap
  const ground = toRgb(background)
  const groundLuminance = wcagLuminance(ground)
  const limit = limits[isDark(background) ? 'onDark' : 'onLight']
  const alphaOf = (pixel: number): number => (data[pixel * 4 + 3] ?? 0) / 255
  const kinds = new Uint8Array(width * height)
  // Shadows and glows are fainter than the mark, however faint that is.
  const leastAlpha = kinds.reduce((most, _, pixel) => Math.max(most, alphaOf(pixel)), 0.01) / 3

  return kinds.map((_, pixel) => {
    if (alphaOf(pixel) < leastAlpha) return EMPTY
    // A smoothed edge is as visible as the shape that it belongs to.
    let solid = pixel
    forNeighbours(bitmap, pixel, (other) => (solid = alphaOf(other) > alphaOf(solid) ? other : solid))
    const alpha = alphaOf(solid)
    const shown = (channel: number, under: number): number =>
      LINEAR[Math.round(data[solid * 4 + channel]! * alpha + under * 255 * (1 - alpha))]!
    const luminance = 0.2126 * shown(0, ground.r) + 0.7152 * shown(1, ground.g) + 0.0722 * shown(2, ground.b)
    const ratio = (luminance + 0.05) / (groundLuminance + 0.05)
    return Math.max(ratio, 1 / ratio) < limit ? FAINT : CLEAR
  })
}

/** The groups of touching pixels that `belongs` holds for. */
export function* findRegions(bitmap: Bitmap, belongs: (pixel: number) => boolean): Generator<number[]> {
  const seen = new Uint8Array(bitmap.width * bitmap.height)
  for (let start = 0; start < seen.length; start++) {
    if (seen[start] || !belongs(start)) continue
    const region: number[] = []
    const add = (pixel: number): void => {
      if (pixel < 0 || seen[pixel] || !belongs(pixel)) return
      seen[pixel] = 1
      region.push(pixel)
    }
    add(start)
    for (const pixel of region) forNeighbours(bitmap, pixel, add)
    yield region
  }
}
