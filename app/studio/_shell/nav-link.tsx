import Link from 'next/link'
import type { ReactNode } from 'react'

export function NavLink({
  href,
  isCurrent,
  children,
}: {
  href: string
  isCurrent: boolean
  children: ReactNode
}): ReactNode {
  return (
    <Link
      href={href}
      prefetch={false}
      aria-current={isCurrent ? 'page' : undefined}
      className="flex h-8 items-center rounded-md px-3 text-sm font-medium text-muted-foreground hover:text-foreground aria-[current]:bg-muted aria-[current]:text-foreground forced-colors:aria-[current]:underline"
    >
      {children}
    </Link>
  )
}
