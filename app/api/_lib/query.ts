import { type Issue, ValidationError } from 'next-tincture'
import { MAX_SEARCH_LENGTH, PAGING } from './limits'

export interface ListQuery {
  search: string
  limit: number
  offset: number
}

export function readListQuery(request: Request): ListQuery {
  const { searchParams } = new URL(request.url)
  const issues: Issue[] = []
  function whole(path: keyof typeof PAGING): number {
    const { minimum, maximum, default: fallback } = PAGING[path]
    const text = searchParams.get(path) ?? String(fallback)
    if (!/^\d+$/.test(text) || Number(text) < minimum || Number(text) > maximum)
      issues.push({ path, message: `Expected a whole number from ${minimum} to ${maximum}.` })
    return Number(text)
  }
  const query = { search: searchParams.get('search') ?? '', limit: whole('limit'), offset: whole('offset') }
  if (query.search.length > MAX_SEARCH_LENGTH)
    issues.push({ path: 'search', message: `Expected at most ${MAX_SEARCH_LENGTH} characters.` })
  if (issues.length) throw new ValidationError('query', issues)
  return query
}
