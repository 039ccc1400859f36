import { ExternalLink, LoaderCircle } from 'lucide-react'
import { type ReactNode, useCallback, useEffect, useId, useRef, useState } from 'react'
import { Button, buttonClass } from '../../../../components/ui/button'
import { Field, Input, Label, Select } from '../../../../components/ui/field'
import type { PreviewLink, PreviewList, PreviewSummary } from '../../../previews/types'
import { useEditor } from '../context'
import { Copy } from '../kit/copy'
import { Dialog } from '../kit/dialog'
import { ErrorText } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { useRequest } from '../use-request'
import { useTask } from '../use-task'

const LIFETIMES_IN_HOURS = [1, 24, 7 * 24, 30 * 24]

function CreateLink({ onCreate }: { onCreate(link: PreviewLink): void }): ReactNode {
  const t = useLabels()
  const id = useId()
  const { client, design } = useEditor()
  const [hours, setHours] = useState(7 * 24)
  const { run, isBusy, error } = useTask()

  function create(): void {
    const labels = { title: t('previewLinks.barTitle'), exit: t('previewLinks.barExit') }
    const body = { ...design, expiresIn: hours * 60 * 60, labels }
    if (!isBusy) void run(() => client<PreviewLink>('POST', '/previews', { body }), onCreate)
  }

  return (
    <Field>
      <Label htmlFor={id}>{t('previewLinks.lifetime')}</Label>
      <div className="grid grid-cols-[minmax(0,1fr)_auto] gap-2">
        <Select id={id} value={hours} onChange={({ target }) => setHours(Number(target.value))}>
          {LIFETIMES_IN_HOURS.map((count) => (
            <option key={count} value={count}>
              {count < 24
                ? t('previewLinks.hours', { count })
                : t('previewLinks.days', { count: count / 24 })}
            </option>
          ))}
        </Select>
        <Button aria-busy={isBusy} onClick={create}>
          {isBusy && <LoaderCircle className="motion-safe:animate-spin" />}
          {t('previewLinks.create')}
        </Button>
      </div>
      <ErrorText error={error} />
    </Field>
  )
}

function NewLink({ url }: { url: string }): ReactNode {
  const t = useLabels()
  const id = useId()
  const input = useRef<HTMLInputElement>(null)
  useEffect(() => input.current?.focus(), [url])
  return (
    <Field className="rounded-lg border bg-muted/50 p-3">
      <Label htmlFor={id}>{t('previewLinks.link')}</Label>
      <div className="flex flex-wrap gap-2">
        <Input
          ref={input}
          id={id}
          readOnly
          value={url}
          aria-describedby={`${id}-text`}
          // Backwards, so that the site's name stays in view.
          onFocus={({ target }) => target.setSelectionRange(0, url.length, 'backward')}
          className="flex-1 basis-56 font-mono"
        />
        <Copy text={url} />
        <a href={url} target="_blank" rel="noreferrer" className={buttonClass({ variant: 'outline' })}>
          <ExternalLink />
          {t('previewLinks.visit')}
        </a>
      </div>
      <p id={`${id}-text`} className="text-sm text-muted-foreground">
        {t('previewLinks.linkText')}
      </p>
    </Field>
  )
}

function LinkRow({ preview, onRevoke }: { preview: PreviewSummary; onRevoke(): void }): ReactNode {
  const t = useLabels()
  const id = useId()
  const { client } = useEditor()
  const { run, isBusy, error } = useTask()
  const { author, createdAt, expiresAt } = preview
  return (
    <li className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 p-3 text-sm">
      <div id={id}>
        <p className="font-medium wrap-anywhere">
          {t('previewLinks.made', { author, date: t.date(createdAt) })}
        </p>
        <p className="text-muted-foreground">{t('previewLinks.expires', { date: t.date(expiresAt) })}</p>
      </div>
      <Button
        variant="outline"
        size="sm"
        aria-busy={isBusy}
        aria-describedby={id}
        onClick={() => run(() => client('DELETE', `/previews/${preview.id}`), onRevoke)}
      >
        {t('previewLinks.revoke')}
      </Button>
      <ErrorText error={error} className="col-span-2 mt-2" />
    </li>
  )
}

export function PreviewLinksDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useLabels()
  const { client } = useEditor()
  const [link, setLink] = useState<PreviewLink>()
  const { answer, error, retry, refresh } = useRequest(
    useCallback(() => client<PreviewList>('GET', '/previews'), [client]),
  )
  const heading = useRef<HTMLHeadingElement>(null)

  function showLink(created: PreviewLink): void {
    setLink(created)
    refresh()
  }

  function dropRevoked({ expiresAt }: PreviewSummary): void {
    // A link's own id is a hash that the browser may be unable to work out, as it is on plain http.
    if (link?.expiresAt === expiresAt) setLink(undefined)
    heading.current?.focus()
    refresh()
  }

  return (
    <Dialog
      title={t('previewLinks.title')}
      description={t('previewLinks.text')}
      onClose={onClose}
      className="max-w-xl"
    >
      <div className="grid grid-cols-1 gap-4">
        <CreateLink onCreate={showLink} />
        {link && <NewLink url={link.url} />}
        <div className="grid grid-cols-1 gap-2">
          <h3 ref={heading} tabIndex={-1} className="text-sm font-medium outline-none">
            {t('previewLinks.list')}
          </h3>
          {answer?.previews.length ? (
            <ul aria-label={t('previewLinks.list')} className="divide-y rounded-lg border">
              {answer.previews.map((preview) => (
                <LinkRow key={preview.id} preview={preview} onRevoke={() => dropRevoked(preview)} />
              ))}
            </ul>
          ) : error ? (
            <div className="grid justify-items-start gap-3">
              <ErrorText error={error} />
              <Button variant="outline" onClick={retry}>
                {t('action.retry')}
              </Button>
            </div>
          ) : (
            <p role="status" className="text-sm text-muted-foreground">
              {t(answer ? 'previewLinks.empty' : 'previewLinks.loading')}
            </p>
          )}
        </div>
      </div>
    </Dialog>
  )
}
