import { converter, differenceEuclidean, type Oklab } from 'culori'
import type { Bitmap } from './ink'

const MAX_COLORS = 5
/** In OKLab: colours nearer than this are one, and one nearer than `GREY` to the grey axis is a grey. */
const SAME = 0.09
const GREY = 0.04
/** How far a channel may move between neighbours in a gradient or a JPEG's flat area. */
const NOISE = 8

const toOklab = converter('oklab')
const distance = differenceEuclidean('oklab')

/** Similar colours, named by the commonest of them so that a flat colour stays exact. */
interface Cluster {
  hex: string
  color: Oklab
  count: number
}

const isVivid = ({ color }: Cluster): boolean => Math.hypot(color.a, color.b) > GREY
const total = (clusters: Cluster[]): number => clusters.reduce((sum, { count }) => sum + count, 0)

function cluster({ data }: Bitmap, indexes: number[]): Cluster[] {
  const counts = new Map<number, number>()
  for (const index of indexes) {
    const rgb = (data[index * 4]! << 16) | (data[index * 4 + 1]! << 8) | data[index * 4 + 2]!
    counts.set(rgb, (counts.get(rgb) ?? 0) + 1)
  }
  const clusters: Cluster[] = []
  // A photograph has too many colours to compare each, so close ones follow the first of their bin.
  const bins = new Map<number, Cluster>()
  for (const [rgb, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    const bin = rgb & 0xf0f0f0
    if (!bins.has(bin)) {
      const hex = `#${rgb.toString(16).padStart(6, '0')}`
      const color = toOklab(hex)!
      const near = clusters.find((one) => distance(one.color, color) < SAME)
      if (!near) clusters.push({ hex, color, count: 0 })
      bins.set(bin, near ?? clusters.at(-1)!)
    }
    bins.get(bin)!.count += count
  }
  return clusters.sort((a, b) => b.count - a.count)
}

/** An anti-aliased edge differs from a neighbour. */
function isFlat({ data, width }: Bitmap, index: number): boolean {
  return [index - 1, index + 1, index - width, index + width].every((other) =>
    [0, 1, 2, 3].every(
      (channel) => Math.abs(data[index * 4 + channel]! - data[other * 4 + channel]!) <= NOISE,
    ),
  )
}

/** The colour all round the edge. A vivid one is the logo's own tile, not a background. */
function findBackground(pixels: Bitmap, visible: number[]): Cluster | undefined {
  const { width, height } = pixels
  const edge = visible.filter(
    (index) => index < width || index >= width * (height - 1) || (index + 1) % width < 2,
  )
  const [commonest] = cluster(pixels, edge)
  return commonest && commonest.count > 0.8 * 2 * (width + height - 2) && !isVivid(commonest)
    ? commonest
    : undefined
}

function visibleIn({ data, width, height }: Bitmap): number[] {
  const all = Array.from({ length: width * height }, (_, index) => index)
  const alpha = (index: number): number => data[index * 4 + 3]!
  // Shadows and glows are fainter than the mark, however faint that is.
  const strongest = all.reduce((most, index) => Math.max(most, alpha(index)), 1)
  return all.filter((index) => alpha(index) >= strongest * 0.75)
}

/** Up to five distinct colours of an image as hex: vivid ones by area, then greys from dark to light. */
export function mainColors(pixels: Bitmap): string[] {
  const visible = visibleIn(pixels)
  const background = findBackground(pixels, visible)
  const foregroundOf = (indexes: number[]): Cluster[] =>
    cluster(pixels, indexes).filter(({ color }) => !background || distance(color, background.color) >= SAME)

  const all = foregroundOf(visible)
  if (!all.length) return background ? [background.hex] : []
  const flat = foregroundOf(visible.filter((index) => isFlat(pixels, index)))
  // Hairlines have no flat area, and then only a large share tells a colour from an edge.
  const [found, share] = total(flat) > total(all) * 0.05 ? [flat, 0.005] : [all, 0.2]
  const main = found.filter(({ count }, rank) => !rank || count >= total(found) * share)
  const greys = main.filter((one) => !isVivid(one)).sort((a, b) => a.color.l - b.color.l)
  return [...main.filter(isVivid), ...greys].slice(0, MAX_COLORS).map(({ hex }) => hex)
}
