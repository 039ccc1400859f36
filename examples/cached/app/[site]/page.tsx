import Image from 'next/image'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { siteTheme } from './theme'

export default async function Home(): Promise<ReactNode> {
  const { tenant } = await siteTheme()
  return (
    <div className="grid items-center gap-12 sm:grid-cols-[3fr_2fr]">
      <div>
        <h1 className="title">Slow mornings at {tenant.name}</h1>
        <p className="lead">
          Small batches, a short menu and a seat by the window. Stay as long as you like.
        </p>
        <Link href="/menu" className="button mt-8">
          See what’s on
        </Link>
      </div>
      <Image
        src="/cup.png"
        alt="A cup on a saucer"
        width={320}
        height={320}
        preload
        className="w-full rounded-xl bg-primary"
      />
    </div>
  )
}
