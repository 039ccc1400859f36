import Link from 'next/link'
import type { Revision } from 'next-tincture/store'
import type { ReactNode } from 'react'
import { Time } from '../../../../components/ui/admin/time'
import { Badge } from '../../../../components/ui/badge'
import { summarize } from '../../model/differences'

interface TimelineProps {
  /** Newest first. Those past `count` only say what the last one changed. */
  revisions: Revision[]
  count: number
  page: number
  live: number
  chosen: number
}

function describe(revision: Revision, before?: Revision): string {
  if (revision.corrupt) return 'Damaged'
  if (!before) return 'Created'
  return before.corrupt ? 'Repaired' : summarize(before.resolved, revision.resolved)
}

export function Timeline({ revisions, count, page, live, chosen }: TimelineProps): ReactNode {
  return (
    <ol aria-label="Revisions" className="grid gap-1 overflow-y-auto p-1 max-lg:max-h-64">
      {revisions.slice(0, count).map((one, index) => {
        const { light, dark } = one.resolved.brand.themes
        return (
          <li key={one.revision} className="min-w-0">
            <Link
              href={{ query: { page, revision: one.revision } }}
              prefetch={false}
              scroll={false}
              aria-current={one.revision === chosen || undefined}
              className="flex gap-3 rounded-lg p-3 text-sm hover:bg-muted aria-[current]:bg-muted aria-[current]:outline aria-[current]:not-focus-visible:outline-border"
            >
              <span
                className="mt-0.5 size-8 shrink-0 rounded-full border forced-color-adjust-none"
                style={{
                  background: `linear-gradient(135deg, ${light.tokens.primary} 60%, ${dark.tokens.background} 0)`,
                }}
              />
              <span className="grid min-w-0 gap-0.5">
                <span className="flex items-center gap-2 font-medium">
                  Revision {one.revision} {one.revision === live && <Badge variant="success">Live</Badge>}
                </span>
                <span>{describe(one, revisions[index + 1])}</span>
                <span className="text-xs wrap-anywhere text-muted-foreground">
                  <Time iso={one.savedAt} /> · {one.author}
                </span>
              </span>
            </Link>
          </li>
        )
      })}
    </ol>
  )
}
