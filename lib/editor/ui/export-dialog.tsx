'use client'

import { Download, LoaderCircle } from 'lucide-react'
import type { Brand } from 'next-tincture'
import type { ExportFormat } from 'next-tincture/formats'
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react'
import { CopyButton } from '../../../components/ui/admin/copy-button'
import { ErrorMessage } from '../../../components/ui/admin/error-message'
import { Modal } from '../../../components/ui/admin/modal'
import { Button } from '../../../components/ui/button'
import { Tabs } from '../../../components/ui/tabs'
import { request } from '../../http/client'
import { useTask } from './use-task'

const FORMATS: Record<ExportFormat, { label: string; extension: string; description: string }> = {
  css: {
    label: 'CSS',
    extension: 'css',
    description: 'Every theme as CSS variables, selected by data-theme.',
  },
  tailwind: {
    label: 'Tailwind',
    extension: 'tailwind.css',
    description: 'For Tailwind v4, with the utilities and the dark: variant.',
  },
  shadcn: {
    label: 'shadcn',
    extension: 'registry.json',
    description: 'A registry item that the shadcn command installs.',
  },
  dtcg: {
    label: 'Tokens',
    extension: 'tokens.json',
    description: 'W3C design tokens, with a group for each theme.',
  },
  email: {
    label: 'Email',
    extension: 'email.json',
    description:
      'Hex and pixel values for inline styles, with a dark-mode block and the classes that it needs.',
  },
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

function ExportedFile({
  name,
  description,
  text,
}: {
  name: string
  description: string
  text: string
}): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-3">
      <p className="text-sm text-muted-foreground">{description}</p>
      <div className="rounded-lg border">
        <div className="flex flex-wrap items-center gap-2 border-b p-2 pl-3">
          <span className="mr-auto font-mono text-xs wrap-anywhere max-sm:w-full">{name}</span>
          <CopyButton text={text} size="sm" />
          <Button size="sm" onClick={() => download(name, text)}>
            <Download />
            Download
          </Button>
        </div>
        <pre
          role="region"
          aria-label={name}
          tabIndex={0}
          className="h-[min(24rem,45dvh)] overflow-auto rounded-b-lg bg-muted/50 p-3 font-mono text-xs leading-relaxed [font-variant-ligatures:none]"
        >
          {text}
        </pre>
      </div>
    </div>
  )
}

interface ExportDialogProps {
  tenantId: string
  brand: Brand
  onClose(): void
}

interface Exported {
  isPublished: boolean
  files: Record<ExportFormat, string>
}

export function ExportDialog({ tenantId, brand, onClose }: ExportDialogProps): ReactNode {
  const { run, error } = useTask()
  const [exported, setExported] = useState<Exported>()
  const load = (): Promise<void> =>
    run(
      () => request<Exported>('POST', `/api/studio/tenants/${tenantId}/export`, { body: { brand } }),
      ({ answer }) => setExported(answer),
    )
  // The draft cannot change behind a modal dialog.
  const open = useEffectEvent(load)
  useEffect(() => void open(), [])

  const subject = !exported
    ? 'This brand'
    : exported.isPublished
      ? 'The published brand'
      : 'Your unpublished draft'
  return (
    <Modal
      title="Export"
      description={`${subject}, as files for other tools. Logos and font files are not included.`}
      onClose={onClose}
      className="max-w-3xl max-sm:px-4"
    >
      {exported ? (
        <Tabs
          label="Format"
          className="grid-cols-1 max-sm:**:[[role=tab]]:px-2"
          tabs={Object.entries(FORMATS).map(([format, { label, extension, description }]) => ({
            label,
            content: (
              <ExportedFile
                name={`${tenantId}.${extension}`}
                description={description}
                text={exported.files[format as ExportFormat]}
              />
            ),
          }))}
        />
      ) : error ? (
        <div className="grid justify-items-start gap-3">
          <ErrorMessage error={error} />
          <Button variant="outline" onClick={load}>
            Try again
          </Button>
        </div>
      ) : (
        <p
          role="status"
          className="flex h-[min(32rem,60dvh)] items-center justify-center gap-2 text-sm text-muted-foreground"
        >
          <LoaderCircle className="size-4 motion-safe:animate-spin" />
          Writing the files…
        </p>
      )}
    </Modal>
  )
}
