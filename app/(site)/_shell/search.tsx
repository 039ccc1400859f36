'use client'

import { Search } from 'lucide-react'
import { usePathname, useRouter, useSearchParams } from 'next/navigation'
import { createContext, type ReactNode, type SubmitEvent, use, useEffect, useRef, useState } from 'react'
import { Input } from '@/components/ui/field'

type SearchState = [query: string, setQuery: (query: string) => void]

export const SEARCH_ID = 'search'
const GALLERY = '/components'
const SearchContext = createContext<SearchState>(['', () => {}])

/** Lives in the layout, so that typed text outlasts a navigation. */
export function SearchProvider({ children }: { children: ReactNode }): ReactNode {
  const state = useState(useSearchParams().get('q') ?? '')
  const [, setQuery] = state
  // Back and Forward bring a page back with the search that its address has.
  useEffect(() => {
    const follow = (): void => setQuery(new URLSearchParams(location.search).get('q') ?? '')
    addEventListener('popstate', follow)
    return () => removeEventListener('popstate', follow)
  }, [setQuery])
  return <SearchContext value={state}>{children}</SearchContext>
}

export function useSearch(): SearchState {
  return use(SearchContext)
}

export function SearchBox({ className }: { className?: string }): ReactNode {
  const [query, setQuery] = useSearch()
  const input = useRef<HTMLInputElement>(null)
  const pathname = usePathname()
  const router = useRouter()

  // Picks up whatever was typed before hydration.
  useEffect(() => setQuery(input.current?.value ?? ''), [setQuery])

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    const url = query ? `${GALLERY}?${new URLSearchParams({ q: query })}` : GALLERY
    if (pathname === GALLERY) history.replaceState(null, '', url)
    else router.push(url)
  }

  return (
    <form role="search" action={GALLERY} onSubmit={submit} className={className}>
      <div className="relative">
        <Search className="pointer-events-none absolute top-2.5 left-2.5 size-4 text-muted-foreground" />
        <Input
          ref={input}
          id={SEARCH_ID}
          type="search"
          name="q"
          aria-label="Search components"
          placeholder="Search…"
          autoComplete="off"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          className="pl-8"
        />
      </div>
    </form>
  )
}
