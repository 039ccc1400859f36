'use client'

import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { BrandEditor } from 'next-tincture/editor'
import type { ReactNode } from 'react'
import 'next-tincture/editor.css'

export default function Page(): ReactNode {
  const router = useRouter()
  return (
    <main className="wide">
      <h1>Your brand</h1>
      <BrandEditor
        endpoint="/api/brand"
        hide={['palettes', 'css']}
        upgrade={<Link href="/plan">Upgrade to Pro</Link>}
        signInUrl="/sign-in"
        onPublish={() => router.refresh()}
      />
    </main>
  )
}
