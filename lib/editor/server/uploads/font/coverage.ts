import { recordsOf } from './tables'

type Range = [first: number, last: number]

/** Each range lengthens every page. One that claims too much costs nothing: a browser goes on to the next file. */
const MAX_RANGES = 24
const LAST_CHARACTER = 0x10ffff

/** The two formats that browsers read: 4 for the first 65,536 characters, and 12 for all. */
function rangesIn(table: Buffer): Range[] {
  if (table.length < 16) return []
  const format = table.readUInt16BE(0)
  if (format === 12)
    return recordsOf(table, 16, table.readUInt32BE(12), 12).map((one) => [
      one.readUInt32BE(0),
      one.readUInt32BE(4),
    ])
  if (format !== 4) return []
  const count = table.readUInt16BE(6) / 2
  const ends = recordsOf(table, 14, count, 2)
  return recordsOf(table, 16 + 2 * count, count, 2)
    .map((start, index): Range => [start.readUInt16BE(), ends[index]!.readUInt16BE()])
    .filter(([first]) => first !== 0xffff)
}

/** The characters in a font's `cmap` table, as a `unicode-range`. */
export function readCoverage(cmap: Buffer): string | undefined {
  if (cmap.length < 4) return
  // Unicode's own tables, and Windows' two. A symbol font has neither, and gets no range.
  const offsets = recordsOf(cmap, 4, cmap.readUInt16BE(2), 8)
    .filter((one) => one.readUInt16BE(0) === 0 || [0x30001, 0x3000a].includes(one.readUInt32BE(0)))
    .map((one) => one.readUInt32BE(4))
  const ranges: Range[] = []
  const found = [...new Set(offsets)].slice(0, 4).flatMap((offset) => rangesIn(cmap.subarray(offset)))
  for (const [first, last] of found.sort(([a], [b]) => a - b)) {
    const previous = ranges.at(-1)
    if (first > last || last > LAST_CHARACTER) return
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last)
    else ranges.push([first, last])
  }
  if (!ranges.length) return

  // Only the widest gaps are kept.
  const gapBefore = (index: number): number => (index ? ranges[index]![0] - ranges[index - 1]![1] : Infinity)
  const starts = [...ranges.keys()]
    .sort((a, b) => gapBefore(b) - gapBefore(a))
    .slice(0, MAX_RANGES)
    .sort((a, b) => a - b)
  const hex = (point: number): string => point.toString(16).toUpperCase()
  return starts
    .map((start, index) => [ranges[start]![0], ranges[(starts[index + 1] ?? ranges.length) - 1]![1]])
    .map((ends) => `U+${[...new Set(ends)].map(hex).join('-')}`)
    .join(',')
}
