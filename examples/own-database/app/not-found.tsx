import Link from 'next/link'
import type { ReactNode } from 'react'
import { Header } from './header'

export default function NotFound(): ReactNode {
  return (
    <>
      <Header />
      <main className="narrow">
        <h1>There is no such page</h1>
        <Link href="/">Back to the start</Link>
      </main>
    </>
  )
}
