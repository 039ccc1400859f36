'use client'

import Button from '@mui/material/Button'
import Chip from '@mui/material/Chip'
import Link from '@mui/material/Link'
import { useColorScheme, useTheme } from '@mui/material/styles'

export default function Page() {
  const { setMode } = useColorScheme()
  const { palette } = useTheme()
  return (
    <main>
      <Button variant="contained">New invoice</Button>
      <Button onClick={() => setMode('dark')}>Dark</Button>
      <Chip color="success" label="Paid" />
      <Link href="#all">See all invoices</Link>
      <svg role="img" aria-label="Revenue by month">
        <rect width="32" height="90" fill={palette.primary.main} />
      </svg>
    </main>
  )
}
