import { CircleAlert, LockKeyhole, SearchX } from 'lucide-react'
import { type ReactNode, useCallback, useMemo } from 'react'
import { Button, buttonClass } from '../../../../components/ui/button'
import { RequestError } from '../../../http/client'
import { createClient } from '../../model/client'
import type { EditorState } from '../../model/protocol'
import { readRules } from '../../model/rules'
import { EditorContext, type HostOptions } from '../context'
import { EmptyState, Loading } from '../kit/empty-state'
import { isSignedOut } from '../kit/error-text'
import { useLabels } from '../labels/use-labels'
import { isShown, type SectionChoice } from '../sections'
import { useRequest } from '../use-request'
import { useDraft } from './use-draft'
import { Workspace } from './workspace'

interface LoaderProps extends SectionChoice, HostOptions {
  endpoint: string
}

async function load(endpoint: string): Promise<EditorState> {
  const state = await createClient(endpoint)<Partial<EditorState> | undefined>('GET', '')
  if (state?.published) return state as EditorState
  // The usual cause is the app's middleware, which redirects to its sign-in page.
  throw Object.assign(new Error(), { code: 'wrong-endpoint', data: { endpoint } })
}

function Failure({
  error,
  signInUrl,
  onRetry,
}: {
  error: unknown
  signInUrl?: string
  onRetry(): void
}): ReactNode {
  const t = useLabels()
  const isMissing = error instanceof RequestError && error.body?.error === 'not-found'
  const state = isSignedOut(error)
    ? { icon: <LockKeyhole />, title: t('editor.signedOut'), text: t('editor.signedOutText') }
    : isMissing
      ? { icon: <SearchX />, title: t('editor.notFound'), text: t('editor.notFoundText') }
      : { icon: <CircleAlert />, title: t('editor.loadFailed'), text: t.error(error) }
  return (
    <EmptyState role="alert" {...state}>
      {signInUrl && isSignedOut(error) && (
        <a href={signInUrl} className={buttonClass()}>
          {t('action.signIn')}
        </a>
      )}
      <Button variant="outline" onClick={onRetry}>
        {t('action.retry')}
      </Button>
    </EmptyState>
  )
}

function Loaded({
  state,
  endpoint,
  sections,
  hide,
  ...host
}: LoaderProps & { state: EditorState }): ReactNode {
  const { published, ...setup } = state
  const client = useMemo(() => createClient(endpoint, state.tenant.id), [endpoint, state])
  const rules = useMemo(() => readRules(state.rules), [state])
  const editor = useDraft(
    {
      ...setup,
      ...host,
      client,
      rules,
      offers: (section) => isShown(section, { sections, hide }, state.features),
    },
    published,
  )
  return <EditorContext.Provider value={editor}>{editor.isReady && <Workspace />}</EditorContext.Provider>
}

/** Asks the endpoint whose brand this is, and then shows the editor or why there is none. */
export function Loader(props: LoaderProps): ReactNode {
  const t = useLabels()
  const { endpoint, signInUrl } = props
  const { answer, error, retry } = useRequest(useCallback(() => load(endpoint), [endpoint]))
  if (answer) return <Loaded state={answer} {...props} />
  if (error) return <Failure error={error} signInUrl={signInUrl} onRetry={retry} />
  return <Loading text={t('editor.loading')} />
}
