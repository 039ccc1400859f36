'use client'

import Link from 'next/link'
import { usePathname } from 'next/navigation'
import type { ReactNode } from 'react'
import { cn } from '@/components/ui/cn'

const LINKS = { '/': 'Home', '/components': 'Components', '/launch': 'Launch' }

export function SiteNav({ className }: { className?: string }): ReactNode {
  const pathname = usePathname()
  return (
    <nav aria-label="Main" className={cn('flex md:gap-1', className)}>
      {Object.entries(LINKS).map(([href, label]) => (
        <Link
          key={href}
          href={href}
          aria-current={pathname === href ? 'page' : undefined}
          className="rounded-md px-2 py-1.5 text-sm font-medium text-muted-foreground hover:text-foreground aria-[current]:bg-accent aria-[current]:text-accent-foreground md:px-3"
        >
          {label}
        </Link>
      ))}
    </nav>
  )
}
