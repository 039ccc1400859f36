import { ArrowLeft, Clock, Globe } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '../../../../components/ui/button'
import { DomainsView } from '../domains/domains-view'
import { HistoryView } from '../history/history-view'
import { useLabels } from '../labels/use-labels'
import { Gated } from '../plans/gated'

/** Sections that are no part of the draft. Each takes the place of the controls and the preview while it is open. */
export const VIEWS = {
  history: { Icon: Clock, Content: HistoryView },
  domains: { Icon: Globe, Content: DomainsView },
}

export type ViewName = keyof typeof VIEWS

export const VIEW_NAMES = Object.keys(VIEWS) as ViewName[]

export function View({ name, onBack }: { name: ViewName; onBack?(): void }): ReactNode {
  const t = useLabels()
  const { Content } = VIEWS[name]
  return (
    <>
      <div className="flex min-h-13 shrink-0 flex-wrap items-center justify-between gap-2 border-b px-4 py-2">
        <h2 className="text-base font-semibold">{t(`${name}.title`)}</h2>
        {onBack && (
          <Button autoFocus variant="outline" size="sm" onClick={onBack}>
            <ArrowLeft /> {t('editor.back')}
          </Button>
        )}
      </div>
      <div tabIndex={-1} data-panel className="relative min-h-0 grow overflow-y-auto -outline-offset-2">
        {name === 'domains' ? (
          <Gated section={name}>
            <Content />
          </Gated>
        ) : (
          <Content />
        )}
      </div>
    </>
  )
}
