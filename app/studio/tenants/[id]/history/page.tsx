import type { Metadata } from 'next'
import { checkContrast } from 'next-tincture'
import type { Revision } from 'next-tincture/store'
import type { ReactNode } from 'react'
import { NavLink } from '@/app/studio/_shell/nav-link'
import { Pager, readPage } from '@/app/studio/_shell/pager'
import { PageHeading, Shell } from '@/app/studio/_shell/shell'
import { requireTenant } from '@/app/studio/access'
import { Alert } from '@/components/ui/alert'
import { themesOf } from '@/lib/editor/model/differences'
import { Comparison } from '@/lib/editor/ui/history/comparison'
import { Restore } from '@/lib/editor/ui/history/restore'
import { Timeline } from '@/lib/editor/ui/history/timeline'
import { store } from '@/theme.config'

export const metadata: Metadata = { title: 'History' }

const PAGE_SIZE = 12

interface Props {
  params: Promise<{ id: string }>
  searchParams: Promise<Record<string, unknown>>
}

async function findRevision(id: string, asked: unknown, listed: Revision[]): Promise<Revision | undefined> {
  if (typeof asked !== 'string') return
  // The list comes first, because only there is a damaged revision not an error.
  return listed.find(({ revision }) => revision === Number(asked)) ?? store.get(id, Number(asked))
}

export default async function HistoryPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { member, current } = await requireTenant((await params).id, '/history')
  const { id, revision: live } = current
  const query = await searchParams
  const page = readPage(query.page)
  const { revisions, total } = await store.history(id, {
    limit: PAGE_SIZE + 1,
    offset: (page - 1) * PAGE_SIZE,
  })

  // The live revision is compared with the one before it, and any other with the live one.
  const chosen = (await findRevision(id, query.revision, revisions)) ?? revisions[0] ?? current
  const older = chosen.revision === live ? revisions.find(({ revision }) => revision < live) : chosen
  const themes = themesOf(current.resolved, (older ?? current).resolved)
  const theme = themes.find((name) => name === query.theme) ?? 'light'

  return (
    <Shell
      member={member}
      tenant={current.resolved}
      section="History"
      className="mx-auto w-full max-w-7xl px-4 py-8 sm:px-6 sm:py-10"
    >
      <PageHeading
        title="History"
        text="Every publish is kept. Choose one to compare it with what is live."
      />
      {'restored' in query && (
        <Alert
          role="status"
          variant="success"
          title={`Restored, and live as revision ${live}`}
          className="mb-6"
        />
      )}
      <div className="grid items-start gap-8 lg:grid-cols-[20rem_1fr]">
        <div className="min-w-0">
          <Timeline
            revisions={revisions}
            count={PAGE_SIZE}
            page={page}
            live={live}
            chosen={chosen.revision}
          />
          <Pager page={page} pages={Math.ceil(total / PAGE_SIZE)} />
        </div>
        {older && !older.corrupt ? (
          <section aria-label="Comparison" className="grid min-w-0 gap-5">
            <div className="flex flex-wrap items-center justify-between gap-3">
              <nav aria-label="Theme to compare" className="flex flex-wrap gap-1 capitalize">
                {themes.map((name) => (
                  <NavLink
                    key={name}
                    href={`?page=${page}&revision=${chosen.revision}&theme=${name}`}
                    isCurrent={name === theme}
                  >
                    {name}
                  </NavLink>
                ))}
              </nav>
              <Restore
                id={id}
                revision={older.revision}
                live={live}
                failing={checkContrast(older.resolved.brand).filter(({ passes }) => !passes).length}
              />
            </div>
            <Comparison
              theme={theme}
              sides={[
                { title: `Revision ${older.revision}`, revision: older },
                { title: current.corrupt ? 'Live (damaged)' : 'Live', revision: current },
              ]}
            />
          </section>
        ) : (
          <p className="rounded-xl border border-dashed px-6 py-16 text-center text-sm text-muted-foreground">
            {older
              ? `Revision ${older.revision} is damaged. Choose another.`
              : 'There is nothing to compare yet. Publish a change, and it shows here.'}
          </p>
        )}
      </div>
    </Shell>
  )
}
