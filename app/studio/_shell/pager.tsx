import { ChevronLeft, ChevronRight } from 'lucide-react'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { buttonClass } from '@/components/ui/button'

export function readPage(given: unknown): number {
  return typeof given === 'string' && /^[1-9]\d{0,6}$/.test(given) ? Number(given) : 1
}

interface PagerProps {
  page: number
  pages: number
  /** The rest of the query, which each link keeps. */
  query?: Record<string, string>
}

export function Pager({ page, pages, query }: PagerProps): ReactNode {
  if (pages <= 1) return null
  const step = (to: number, content: ReactNode): ReactNode =>
    to < 1 || to > pages ? (
      <span className="w-26" />
    ) : (
      <Link
        href={{ query: { ...query, page: to } }}
        prefetch={false}
        className={buttonClass({ variant: 'outline', size: 'sm', className: 'w-26' })}
      >
        {content}
      </Link>
    )
  return (
    <nav
      aria-label="Pages"
      className="mt-6 flex items-center justify-between gap-2 text-sm text-muted-foreground"
    >
      {step(
        Math.min(page - 1, pages),
        <>
          <ChevronLeft /> Previous
        </>,
      )}
      Page {page.toLocaleString('en')} of {pages.toLocaleString('en')}
      {step(
        page + 1,
        <>
          Next <ChevronRight />
        </>,
      )}
    </nav>
  )
}
