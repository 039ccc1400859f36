import { RequestError } from '../../http/client'
import { withoutRuledOut } from '../../tenant/ruled-out'
import { isSameDesign } from './changes/differences'
import type { EditorClient } from './client'
import type { Design } from './design'
import { isDirty } from './draft'
import { type EditorState, type ErrorBody, type Published, TERMS_HEADER } from './protocol'
import type { EditorStore } from './store'
import { isSamePublished, termsVersion } from './terms'

/** After `merged`, nothing is published yet: the draft has someone else's changes in it, and needs checking again. */
export type PublishOutcome = 'live' | 'merged' | 'conflict'

async function send(client: EditorClient, store: EditorStore, design: Design): Promise<void> {
  const { published, rules } = store.get()
  const headers = { 'if-match': `"${published.revision}"` }
  const body = withoutRuledOut(design, rules)
  store.markPublished(await client<Published>('PUT', '', { body, headers }), body)
}

/** Publishes the live design as it is, which derives its colours again. */
export const republish = (client: EditorClient, store: EditorStore): Promise<void> =>
  send(client, store, store.get().published.design)

/** Publishes the draft, unless someone else has published another design since it was last merged. */
export async function publish(client: EditorClient, store: EditorStore): Promise<PublishOutcome> {
  // Read once, so that edits made while the request is under way are not published unseen.
  const { design, base, rules } = store.get()
  for (;;) {
    const state = store.get()
    const { published } = state
    if (!isDirty({ ...state, design })) return 'live'
    if (state.conflict) return 'conflict'
    if (!isSameDesign(base.design, published.design, rules.base)) return 'merged'
    try {
      await send(client, store, design)
      return 'live'
    } catch (error) {
      if (!(error instanceof RequestError)) throw error
      // With no answer from the handler, the write may have been saved all the same.
      const newer = error.body?.error
        ? (error.body as Partial<ErrorBody>).published
        : await fetchIfNewer(client, published).catch(() => undefined)
      if (!newer || isSamePublished(newer, published)) throw error
      store.receivePublished(newer)
    }
  }
}

/** What is live, or undefined if that is still `known`, which costs the server one read and no body. */
export async function fetchIfNewer(client: EditorClient, known: Published): Promise<Published | undefined> {
  try {
    const headers = { 'if-none-match': `"${known.revision}"`, [TERMS_HEADER]: termsVersion(known) }
    const { published } = (await client<Partial<EditorState> | undefined>('GET', '', { headers })) ?? {}
    // The app's middleware has redirected to its sign-in page.
    if (!published) throw new RequestError(401, 'The sign-in has expired.')
    return isSamePublished(published, known) ? undefined : published
  } catch (error) {
    if (!(error instanceof RequestError && error.status === 304)) throw error
  }
}
