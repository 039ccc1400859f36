import { type ReactNode, Suspense } from 'react'
import { menuOf } from '../menu/menus'
import { siteTheme } from '../theme'

interface Props {
  searchParams: Promise<{ q?: string | string[] }>
}

// This reads the query, so theme.config.ts lists the page in `dynamicPaths`.
async function Results({ searchParams }: Props): Promise<ReactNode> {
  const wanted = String((await searchParams).q ?? '').toLowerCase()
  const menu = await menuOf((await siteTheme()).tenant.id)
  const found = menu.map(([name]) => name).filter((name) => name.toLowerCase().includes(wanted))
  return <p className="lead">{found.join(', ') || 'Nothing on the menu has that name.'}</p>
}

export default function Search({ searchParams }: Props): ReactNode {
  return (
    <form role="search">
      <h1 className="title">Search the menu</h1>
      <div className="mt-8 flex gap-3">
        <input name="q" aria-label="Name" className="h-11 min-w-0 rounded-lg border border-input px-3" />
        <button className="button">Search</button>
      </div>
      <Suspense>
        <Results searchParams={searchParams} />
      </Suspense>
    </form>
  )
}
