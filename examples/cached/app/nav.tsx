'use client'

import Link from 'next/link'
import { usePathname } from 'next/navigation'
import type { ReactNode } from 'react'

const PAGES = { '/menu': 'Menu', '/evening': 'Evenings', '/visit': 'Book' }

export function Nav(): ReactNode {
  const pathname = usePathname()
  return (
    <nav
      data-path={pathname}
      className="flex gap-6 text-sm text-muted-foreground max-sm:order-last max-sm:w-full"
    >
      {Object.entries(PAGES).map(([href, label]) => (
        <Link
          key={href}
          href={href}
          aria-current={href === pathname ? 'page' : undefined}
          className="py-1 hover:text-foreground aria-[current]:text-link"
        >
          {label}
        </Link>
      ))}
    </nav>
  )
}
