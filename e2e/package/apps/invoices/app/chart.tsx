'use client'

const MONTHS = [34, 46, 41, 58, 52, 66, 61, 78, 72, 90]
const COLORS = { past: '#c7d2fe', current: '#4f46e5' }

export function Chart() {
  return (
    <svg viewBox="0 0 396 90" role="img" aria-label="Revenue by month" className="mt-4">
      {MONTHS.map((height, month) => (
        <rect
          key={month}
          x={month * 40}
          y={90 - height}
          width="32"
          height={height}
          rx="4"
          fill={month < 9 ? COLORS.past : COLORS.current}
        />
      ))}
    </svg>
  )
}
