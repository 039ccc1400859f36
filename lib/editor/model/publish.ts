import { describeError, request, RequestError } from '../../http/client'
import { isSameBrand } from './design'
import { hasConflict, isDirty } from './draft'
import { designOf, type ListedRevision, resolveDesign, publishedFrom, RECENT_REVISIONS } from './published'
import type { EditorStore } from './store'

async function fetchPublished(path: string, store: EditorStore): Promise<void> {
  const { answer } = await request<{ revisions: ListedRevision[] }>(
    'GET',
    `${path}/revisions?limit=${RECENT_REVISIONS}`,
  )
  const latest = answer.revisions[0]!
  if (latest.corrupt)
    throw new Error('The published revision is damaged. Restore one from the history first.')
  store.receivePublished(
    publishedFrom(answer.revisions, resolveDesign(designOf(latest), store.get().published)),
  )
}

/** Publishes the draft, unless someone else has published another design since it began. */
export async function publish(id: string, author: string, store: EditorStore): Promise<'live' | 'conflict'> {
  const path = `/api/tenants/${id}`
  // Read once, so that edits made while the request is under way are not published unseen.
  const { design } = store.get()
  for (;;) {
    const state = store.get()
    // A write whose answer was lost may have been saved after all.
    if (!isDirty({ ...state, design })) return 'live'
    if (hasConflict({ ...state, design })) return 'conflict'
    const { published } = state
    const { name, domains } = published
    // The store keeps a brand's resolved tokens only if the brand's JSON is unchanged.
    const { brand } = isSameBrand(design.brand, published.design.brand) ? published.design : design
    try {
      const { revision } = await request('PUT', path, {
        body: { name, domains, ...design, brand },
        headers: { 'if-match': `"${published.revision}"` },
      })
      const stamp = { revision, author, savedAt: new Date().toISOString() }
      store.markPublished({
        ...published,
        ...stamp,
        design: { ...design, brand },
        resolvedBrand: resolveDesign(design, published),
      })
      return 'live'
    } catch (error) {
      if (!(error instanceof RequestError) || error.status !== 412) throw error
      await fetchPublished(path, store)
      if (store.get().published.revision === published.revision) throw error
    }
  }
}

export function describeFailure(error: unknown): string {
  if (!(error instanceof RequestError)) return describeError(error)
  if (error.status === 401) return 'Your sign-in has expired.'
  if (error.status === 413) return 'The brand is too large. Remove some themes, or upload the logo as a file.'
  if (error.issues.length) return error.issues.map(({ path, message }) => `${path}: ${message}`).join(' ')
  return error.message
}
