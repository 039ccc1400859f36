'use client'

import { type ReactNode, useEffect, useRef } from 'react'
import { Input } from '@/components/ui/field'

/** Shows the search that the list is for. A key would do that too, but would drop the focus after Enter. */
export function SearchField({ search }: { search: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null)
  const shown = useRef(search)
  useEffect(() => {
    if (shown.current !== search) input.current!.value = shown.current = search
  }, [search])
  return (
    <Input
      ref={input}
      type="search"
      name="search"
      aria-label="Search tenants"
      placeholder="Name, subdomain or domain"
      autoComplete="off"
      defaultValue={search}
      className="max-w-sm pl-9"
    />
  )
}
