import type { ComponentType, ReactNode } from 'react'
import { Modal } from '../../../components/ui/admin/modal'
import { Time } from '../../../components/ui/admin/time'
import { Button } from '../../../components/ui/button'
import { defaultThemeOf } from '../model/design'
import { fixAll, pairName } from '../model/edits/contrast'
import { pluralize, useEditor } from './context'
import { PairRow } from './panels/contrast-panel'
import { ThemePreview } from './preview/preview-panes'
import type { Publishing } from './use-publishing'

const ACTIONS = 'mt-5 flex flex-wrap justify-end gap-2'

export function WhoPublished(): ReactNode {
  const { author, savedAt } = useEditor().published
  return (
    <>
      Another version was published by {author} on <Time iso={savedAt} />.
    </>
  )
}

function ContrastDialog({ ask, start, send }: Publishing): ReactNode {
  const { failures, store } = useEditor()
  function fixAndPublish(): void {
    store.edit(fixAll)
    start()
  }
  return (
    <Modal
      title={`Publish with ${pluralize(failures.length, 'failing pair')}?`}
      description="Some visitors will not be able to read these."
      onClose={() => ask()}
      className="max-w-lg"
    >
      <div
        role="group"
        aria-label="Pairs that fail"
        tabIndex={0}
        className="max-h-72 overflow-y-auto rounded-lg border p-3"
      >
        <ul className="grid gap-2.5">
          {failures.map((pair) => (
            <PairRow key={`${pair.theme} ${pairName(pair)}`} pair={pair} />
          ))}
        </ul>
      </div>
      <div className={ACTIONS}>
        <Button variant="ghost" onClick={() => ask()}>
          Cancel
        </Button>
        <Button variant="outline" onClick={send}>
          Publish anyway
        </Button>
        <Button onClick={fixAndPublish}>Fix and publish</Button>
      </div>
    </Modal>
  )
}

function ConflictDialog({ ask, start }: Publishing): ReactNode {
  const { published, design, resolvedBrand, store } = useEditor()
  const versions = [
    { title: 'Published version', ...published },
    { title: 'Your draft', design, resolvedBrand },
  ]
  function takePublished(): void {
    store.takePublished()
    ask()
  }
  function publishMine(): void {
    store.keepMine()
    start()
  }
  return (
    <Modal
      title="The brand changed while you were editing"
      description={
        <>
          <WhoPublished /> If you publish yours, theirs stays in the history. If you take theirs, yours is set
          aside and can be brought back.
        </>
      }
      onClose={() => ask()}
      className="max-w-4xl"
    >
      <div
        role="group"
        aria-label="Both versions"
        tabIndex={0}
        className="grid gap-5 rounded-lg sm:grid-cols-2"
      >
        {versions.map((version) => (
          <div key={version.title} className="grid min-w-0 grid-cols-2 content-start gap-2">
            <h3 className="col-span-2 text-sm font-semibold">{version.title}</h3>
            {['light', 'dark'].map((theme) => (
              <ThemePreview
                key={theme}
                resolvedBrand={version.resolvedBrand}
                theme={theme}
                label={`${version.title}, ${theme} theme`}
                className="h-80 [zoom:0.5] sm:h-120"
              />
            ))}
            <p className="col-span-2 text-xs wrap-anywhere text-muted-foreground">
              Colour {version.design.brand.color ?? version.resolvedBrand.themes.light.tokens.primary}.
              Themes: {Object.keys(version.resolvedBrand.themes).join(', ')}. Default:{' '}
              {defaultThemeOf(version.design)}.
            </p>
          </div>
        ))}
      </div>
      <div className={ACTIONS}>
        <Button variant="outline" onClick={takePublished}>
          Take the published version
        </Button>
        <Button onClick={publishMine}>Publish mine</Button>
      </div>
    </Modal>
  )
}

export interface PublishDialogsProps {
  publishing: Publishing
  email: string
  /** Shown when a publish finds that the sign-in has expired. It calls `onSignIn` once there is a new one. */
  SignInForm: ComponentType<{ email: string; onSignIn(): void }>
}

export function PublishDialogs({ publishing, email, SignInForm }: PublishDialogsProps): ReactNode {
  switch (publishing.question) {
    case 'contrast':
      return <ContrastDialog {...publishing} />
    case 'conflict':
      return <ConflictDialog {...publishing} />
    case 'sign-in':
      return (
        <Modal
          title="Sign in again"
          description="Your sign-in has expired. Your draft is safe, and is published once you sign in."
          onClose={() => publishing.ask()}
        >
          <SignInForm email={email} onSignIn={publishing.send} />
        </Modal>
      )
  }
}
