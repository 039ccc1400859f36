import type { ReactNode } from 'react'
import { Badge } from '../../../../components/ui/badge'
import { revisionDifferences } from '../../model/changes/summary'
import type { EditorRevision } from '../../model/protocol'
import { describeDifferences } from '../changes/wording'
import { useEditor } from '../context'
import { useLabels } from '../labels/use-labels'

interface TimelineProps {
  /** Newest first. Those past `count` only say what the last one changed. */
  revisions: EditorRevision[]
  count: number
  chosen: number
  onChoose(revision: EditorRevision): void
}

export function Timeline({ revisions, count, chosen, onChoose }: TimelineProps): ReactNode {
  const t = useLabels()
  const { published, rules } = useEditor()

  function describe(revision: EditorRevision, before?: EditorRevision): string {
    if (revision.corrupt) return t('history.damaged')
    const { moved } = revision
    if (moved) return t(`domains.moved.${moved.direction}`, { domain: moved.domain })
    if (!before) return t('history.created')
    if (before.corrupt) return t('history.repaired')
    return describeDifferences(t, revisionDifferences(before, revision, rules.base))
  }

  return (
    <ol
      aria-label={t('history.list')}
      className="grid gap-1 overflow-y-auto p-1 @max-4xl:m-1 @max-4xl:max-h-64 @max-4xl:rounded-xl @max-4xl:border"
    >
      {revisions.slice(0, count).map((one, index) => {
        const { revision, savedAt, author } = one
        const { light, dark } = one.resolvedBrand.themes
        return (
          <li key={revision} className="min-w-0">
            <button
              type="button"
              aria-current={revision === chosen || undefined}
              onClick={() => onChoose(one)}
              className="flex w-full cursor-pointer gap-3 rounded-lg border border-transparent p-3 text-left text-sm hover:bg-muted aria-[current]:border-border aria-[current]:bg-muted"
            >
              <span
                className="mt-0.5 size-8 shrink-0 rounded-full border forced-color-adjust-none"
                style={{
                  background: `linear-gradient(135deg, ${light.tokens.primary} 60%, ${dark.tokens.background} 0)`,
                }}
              />
              <span className="grid min-w-0 gap-0.5 wrap-anywhere">
                <span className="flex items-center gap-2 font-medium">
                  {t('history.revision', { revision })}{' '}
                  {revision === published.revision && <Badge variant="success">{t('history.live')}</Badge>}
                </span>
                <span>{describe(one, revisions[index + 1])}</span>
                <span className="text-xs text-muted-foreground">
                  {[savedAt && t.date(savedAt), author && t.author(author)].filter(Boolean).join(' · ')}
                </span>
              </span>
            </button>
          </li>
        )
      })}
    </ol>
  )
}
