import { spreadOf } from './statistics'
import type { SubjectName } from './subjects'
import type { Round } from './throughput'

const ROWS: [SubjectName, label: string][] = [
  ['handWritten', 'Hand-written, per request'],
  ['request', 'Tincture, per request'],
  ['cached', 'Tincture, cached'],
  ['nextThemes', 'next-themes, static'],
  ['staticTenants', 'Tincture, static with tenants'],
  ['nextThemesBehindCache', 'next-themes, static, behind Varnish'],
  ['shared', 'Tincture, shared, behind Varnish'],
]
const [WIDTH, LEFT, TOP, ROW_HEIGHT] = [800, 250, 52, 30]
const TICKS = [10, 100, 1000, 10_000, 100_000]
const DECADE_WIDTH = 115

// The rates span too much for a linear scale, and a bar's length means nothing on this one, so each is a dot.
const xOf = (rate: number): number => Math.round(LEFT + DECADE_WIDTH * Math.log10(rate / TICKS[0]!))
const format = (rate: number): string => Math.round(rate).toLocaleString('en')

function drawRow(label: string, rounds: Round[], y: number): string {
  const { median, least, most } = spreadOf(rounds.map(({ rate }) => rate))
  const color = label.startsWith('Tincture') ? '#4f46e5' : '#6b7280'
  return `<text x="${LEFT - 12}" y="${y + 4}" text-anchor="end">${label}</text>
<path d="M${xOf(least)} ${y}H${xOf(most)}" stroke="${color}" stroke-width="2"/>
<circle cx="${xOf(median)}" cy="${y}" r="5" fill="${color}"/>
<text x="${WIDTH - 16}" y="${y + 4}" text-anchor="end" fill="${color}">${format(median)}</text>`
}

/** Each subject's requests a second, as SVG. */
export function drawChart(rounds: Record<SubjectName, Round[]>): string {
  const bottom = TOP + ROWS.length * ROW_HEIGHT
  const grid = TICKS.map(
    (tick) => `<path d="M${xOf(tick)} ${TOP - 8}V${bottom - 8}" stroke="#e5e7eb"/>
<text x="${xOf(tick)}" y="${bottom + 10}" text-anchor="middle" fill="#6b7280">${format(tick)}</text>`,
  )
  const rows = ROWS.map(([name, label], index) => drawRow(label, rounds[name], TOP + 7 + index * ROW_HEIGHT))
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 26}" font-family="system-ui, sans-serif" font-size="13" fill="#111827">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<text x="16" y="26" font-weight="600">Requests a second: median and range, on a logarithmic scale</text>
${[...grid, ...rows].join('\n')}
</svg>
`
}
