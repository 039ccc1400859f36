import Link from 'next/link'
import { ModeToggle } from '@/components/mode-toggle'

export default function Page() {
  return (
    <main>
      <ModeToggle />
      <Link href="/">to /</Link>
    </main>
  )
}
