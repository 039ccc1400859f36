import {
  CircleCheck,
  Download,
  FileUp,
  LoaderCircle,
  Redo2,
  RotateCcw,
  TriangleAlert,
  Undo2,
} from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { Button } from '../../../components/ui/button'
import { cn } from '../../../components/ui/cn'
import { isDirty } from '../model/draft'
import { pluralize, useEditor } from './context'
import type { Publishing } from './use-publishing'

interface ToolbarProps {
  siteUrl: string
  publishing: Publishing
  onImport(): void
  onExport(): void
  onContrast(): void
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
      className={cn('gap-1.5 px-2 aria-disabled:pointer-events-none aria-disabled:opacity-45', className)}
      {...props}
    />
  )
}

function Status({ siteUrl, publishing }: Pick<ToolbarProps, 'siteUrl' | 'publishing'>): ReactNode {
  const editor = useEditor()
  const hasEdits = isDirty(editor)
  const { revision } = editor.published
  return (
    <p role="status" className="flex min-w-0 items-center gap-2 text-sm font-medium whitespace-nowrap">
      <span
        className={cn(
          'mx-0.5 size-2 shrink-0 rounded-full ring-3',
          hasEdits ? 'bg-warning ring-warning/25' : 'bg-success ring-success/25',
        )}
      />
      {hasEdits ? (
        <>
          Unpublished changes{' '}
          {!editor.isMemoryOnly && (
            <span className="font-normal text-muted-foreground max-xl:hidden">Saved in this browser</span>
          )}
        </>
      ) : publishing.liveRevision === revision ? (
        <>
          Your brand is live.{' '}
          <a href={siteUrl} target="_blank" className="text-link underline underline-offset-4">
            View site
          </a>
        </>
      ) : (
        <>
          Published <span className="font-normal text-muted-foreground">Revision {revision}</span>
        </>
      )}
    </p>
  )
}

export function Toolbar({ onImport, onExport, onContrast, ...status }: ToolbarProps): ReactNode {
  const editor = useEditor()
  const { store, past, future, failures, published } = editor
  const { isBusy, start } = status.publishing
  const isClean = !isDirty(editor)
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 gap-y-1 border-b bg-background px-4 py-2 md:flex md:h-13">
      <Status {...status} />
      <div className="col-span-2 flex items-center gap-0.5 max-md:order-last max-md:-mx-2 md:ml-auto">
        <ToolbarButton
          aria-label="Undo"
          title="Undo (Ctrl+Z or ⌘Z)"
          isDisabled={!past.length}
          onClick={store.undo}
        >
          <Undo2 />
        </ToolbarButton>
        <ToolbarButton
          aria-label="Redo"
          title="Redo (Ctrl+Shift+Z or ⇧⌘Z)"
          isDisabled={!future.length}
          onClick={store.redo}
        >
          <Redo2 />
        </ToolbarButton>
        <ToolbarButton
          title="Go back to the published brand. This can be undone."
          isDisabled={isClean}
          onClick={() => store.edit(() => published.design)}
        >
          <RotateCcw /> <span className="max-lg:sr-only">Discard</span>
        </ToolbarButton>
        <span className="mx-1.5 h-5 border-l max-sm:hidden" />
        <ToolbarButton aria-haspopup="dialog" onClick={onImport}>
          <FileUp /> <span className="max-lg:sr-only">Import</span>
        </ToolbarButton>
        <ToolbarButton aria-haspopup="dialog" onClick={onExport}>
          <Download /> <span className="max-lg:sr-only">Export</span>
        </ToolbarButton>
        <span className="mx-1.5 h-5 border-l max-sm:hidden" />
        <ToolbarButton
          variant={failures.length ? 'destructive' : 'ghost'}
          onClick={onContrast}
          className="max-md:mr-2 max-md:ml-auto"
        >
          {failures.length ? <TriangleAlert /> : <CircleCheck className="text-success" />}
          <span aria-live="polite">
            {failures.length ? pluralize(failures.length, 'failing pair') : 'Contrast passes'}
          </span>
        </ToolbarButton>
      </div>
      <ToolbarButton
        variant="primary"
        isDisabled={isClean}
        aria-busy={isBusy}
        onClick={start}
        className="px-4"
      >
        {isBusy && <LoaderCircle className="motion-safe:animate-spin" />}
        Publish
      </ToolbarButton>
    </div>
  )
}
