import Link from 'next/link'
import type { ReactNode } from 'react'

export default function NotFound(): ReactNode {
  return (
    <>
      <h1 className="title">Page not found</h1>
      <p className="lead">There is nothing at this address.</p>
      <Link href="/" className="button mt-8">
        Back to the start
      </Link>
    </>
  )
}
