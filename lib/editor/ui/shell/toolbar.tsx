import { Download, FileUp, Link2, LoaderCircle, Redo2, Trash2, TriangleAlert, Undo2 } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { Button } from '../../../../components/ui/button'
import { cn } from '../../../../components/ui/cn'
import { isDirty } from '../../model/draft'
import { useEditor } from '../context'
import { useLabels } from '../labels/use-labels'
import type { Publishing } from '../publishing/use-publishing'
import type { Warning } from '../publishing/warning'
import { VIEW_NAMES, type ViewName, VIEWS } from './views'

export type DialogName = 'import' | 'export' | 'previewLinks' | 'warnings'

interface ToolbarProps {
  publishing: Publishing
  warnings: Warning[]
  onOpen(dialog: DialogName): void
  onView(view: ViewName): void
}

/** `aria-disabled` in place of `disabled`, so that the last undo or a publish does not drop the focus. */
function ToolbarButton({
  isDisabled,
  onClick,
  className,
  ...props
}: ComponentProps<typeof Button> & { isDisabled?: boolean }): ReactNode {
  return (
    <Button
      variant="ghost"
      size="sm"
      aria-disabled={isDisabled}
      onClick={isDisabled ? undefined : onClick}
      className={cn(
        'relative gap-1.5 px-2 aria-disabled:pointer-events-none aria-disabled:opacity-45',
        className,
      )}
      {...props}
    />
  )
}

function Status({ publishing }: Pick<ToolbarProps, 'publishing'>): ReactNode {
  const t = useLabels()
  const editor = useEditor()
  const {
    siteUrl,
    features,
    published: { revision, author },
  } = editor
  const hasEdits = isDirty(editor)
  return (
    <p role="status" className="flex min-w-0 items-center gap-x-2 text-sm font-medium">
      <span
        className={cn(
          'mx-0.5 size-2 shrink-0 rounded-full ring-3',
          hasEdits || publishing.refusal ? 'bg-warning ring-warning/25' : 'bg-success ring-success/25',
        )}
      />
      {hasEdits ? (
        <>
          {t('status.draft')}{' '}
          {!editor.isMemoryOnly && (
            <span className="font-normal text-muted-foreground @max-6xl:hidden">{t('status.saved')}</span>
          )}
        </>
      ) : publishing.refusal ? (
        t('status.disconnected')
      ) : publishing.state.name === 'idle' && publishing.state.liveRevision === revision ? (
        <>
          {t('status.live')}{' '}
          {siteUrl && (
            <a href={siteUrl} target="_blank" className="text-link underline underline-offset-4">
              {t('status.viewSite')}
            </a>
          )}
        </>
      ) : revision === 0 ? (
        t('status.never')
      ) : (
        <>
          <span className="truncate">
            {author && author !== editor.author && author !== 'seed'
              ? t('status.publishedBy', { author })
              : t('status.published')}
          </span>{' '}
          {features.history && (
            <span className="shrink-0 font-normal text-muted-foreground">
              {t('status.revision', { revision })}
            </span>
          )}
        </>
      )}
    </p>
  )
}

export function Toolbar({ publishing, warnings, onOpen, onView }: ToolbarProps): ReactNode {
  const t = useLabels()
  const editor = useEditor()
  const { store, past, future, shows, offers } = editor
  const isClean = !isDirty(editor)
  const count = warnings.length
  return (
    <div className="grid shrink-0 grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 gap-y-1 border-b px-4 py-2 @3xl:flex @3xl:min-h-13">
      <Status publishing={publishing} />
      <div className="col-span-2 flex flex-wrap items-center gap-0.5 @max-3xl:order-last @max-3xl:-mx-2 @3xl:ml-auto @3xl:shrink-0">
        <ToolbarButton
          aria-label={t('toolbar.undo')}
          title={t('toolbar.undoHint')}
          isDisabled={!past.length}
          onClick={store.undo}
        >
          <Undo2 />
        </ToolbarButton>
        <ToolbarButton
          aria-label={t('toolbar.redo')}
          title={t('toolbar.redoHint')}
          isDisabled={!future.length}
          onClick={store.redo}
        >
          <Redo2 />
        </ToolbarButton>
        <ToolbarButton title={t('toolbar.discardHint')} isDisabled={isClean} onClick={() => store.discard()}>
          <Trash2 /> <span className="@max-5xl:sr-only">{t('toolbar.discard')}</span>
        </ToolbarButton>
        {shows('import') && (
          <ToolbarButton aria-haspopup="dialog" title={t('import.open')} onClick={() => onOpen('import')}>
            <FileUp /> <span className="@max-5xl:sr-only">{t('import.open')}</span>
          </ToolbarButton>
        )}
        {shows('export') && (
          <ToolbarButton aria-haspopup="dialog" title={t('export.open')} onClick={() => onOpen('export')}>
            <Download /> <span className="@max-5xl:sr-only">{t('export.open')}</span>
          </ToolbarButton>
        )}
        {shows('previewLinks') && (
          <ToolbarButton
            aria-haspopup="dialog"
            title={t('previewLinks.open')}
            onClick={() => onOpen('previewLinks')}
          >
            <Link2 /> <span className="@max-6xl:sr-only">{t('previewLinks.open')}</span>
          </ToolbarButton>
        )}
        {VIEW_NAMES.filter(offers).map((name) => {
          const { Icon } = VIEWS[name]
          return (
            <ToolbarButton
              key={name}
              data-view={name}
              isDisabled={publishing.isBusy}
              title={t(`${name}.title`)}
              onClick={() => onView(name)}
            >
              <Icon /> <span className="@max-5xl:sr-only">{t(`${name}.title`)}</span>
            </ToolbarButton>
          )
        })}
        <span aria-live="polite" className="@max-3xl:mr-2 @max-3xl:ml-auto">
          {count > 0 && (
            <ToolbarButton variant="outline" aria-haspopup="dialog" onClick={() => onOpen('warnings')}>
              <TriangleAlert className="text-warning" /> {t('warnings.count', { count })}
            </ToolbarButton>
          )}
        </span>
      </div>
      <ToolbarButton
        variant="primary"
        isDisabled={isClean && !Object.keys(editor.invalidFields).length}
        aria-busy={publishing.isBusy}
        onClick={() => publishing.dispatch({ type: 'publish' })}
        className="px-4"
      >
        {publishing.isBusy && <LoaderCircle className="motion-safe:animate-spin" />}
        {t('toolbar.publish')}
      </ToolbarButton>
    </div>
  )
}
