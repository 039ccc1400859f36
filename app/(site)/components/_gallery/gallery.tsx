'use client'

import { SearchX } from 'lucide-react'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { SEARCH_ID, useSearch } from '@/app/(site)/_shell/search'
import { buttonClass } from '@/components/ui/button'
import { Card, CardDescription, CardHeader } from '@/components/ui/card'
import { cn } from '@/components/ui/cn'

export interface GalleryItem {
  title: string
  text: string
  keywords?: string
  wide?: boolean
  demo: ReactNode
}

function matches({ title, text, keywords = '' }: GalleryItem, query: string): boolean {
  const haystack = `${title} ${text} ${keywords}`.toLowerCase()
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word))
}

export function Gallery({ items }: { items: GalleryItem[] }): ReactNode {
  const [query, setQuery] = useSearch()
  const found = items.filter((item) => matches(item, query))

  // The link goes with the message, so the keyboard carries on from the search box.
  function showEverything(): void {
    setQuery('')
    document.getElementById(SEARCH_ID)!.focus()
  }

  return (
    <>
      <p role="status" className="mt-8 mb-3 text-sm text-muted-foreground">
        Showing {found.length} of {items.length}
      </p>
      <div className="grid grid-cols-1 gap-5 md:grid-cols-2">
        {/* Hidden and not removed, so that a half-filled form outlasts a search. */}
        {items.map((item) => (
          <Card key={item.title} hidden={!found.includes(item)} className={cn(item.wide && 'md:col-span-2')}>
            <CardHeader>
              <h2 className="text-lg leading-tight font-semibold tracking-tight">{item.title}</h2>
              <CardDescription>{item.text}</CardDescription>
            </CardHeader>
            {item.demo}
          </Card>
        ))}
      </div>
      {found.length === 0 && (
        <div className="grid justify-items-center gap-2 rounded-xl border border-dashed px-6 py-20 text-center">
          <SearchX className="mb-2 size-8 text-muted-foreground" />
          <h2 className="text-lg font-semibold wrap-anywhere">Nothing matches “{query.trim()}”</h2>
          <p className="text-sm text-muted-foreground">Try “button”, “chart” or “theme”.</p>
          <Link
            href="/components"
            scroll={false}
            onClick={showEverything}
            className={buttonClass({ variant: 'outline', className: 'mt-3' })}
          >
            Show everything
          </Link>
        </div>
      )}
    </>
  )
}
