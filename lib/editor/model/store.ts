import { ValidationError } from 'next-tincture'
import { type Change, isSameDesign } from './design'
import * as drafts from './draft'
import { attempt, createDraftStorage, type SavedDraft, type StoredDraft } from './draft-storage'
import { lookOf, type Published } from './published'

/** Changes to one control with no longer pause between them are one undo step. */
const BURST_MS = 1000

export interface EditorState extends drafts.Session {
  /** Whether the saved draft has been looked for. */
  isReady: boolean
  /** Drafts that were set aside, or belong to other tabs. */
  others: StoredDraft[]
  isAtRisk: boolean
}

export interface EditorStore {
  get(): EditorState
  subscribe(listener: () => void): () => void
  /** Opens this tab's saved draft. A new tab gets the latest. */
  load(): void
  /** Call when another tab may have written. */
  sync(): void
  /** Returns why the change was refused, if it was. `control` names what is being dragged or typed in. */
  edit(change: Change, control?: string): string | undefined
  /** While the pointer is down, pauses do not end an undo step. */
  setPointerDown(isDown: boolean): void
  undo(): void
  redo(): void
  learn(published: Published): void
  /** Like `learn`, for a revision that this draft made. */
  confirm(published: Published): void
  keepMine(): void
  takePublished(): void
  bringBack(id: string): void
  forget(id: string): void
}

interface Place {
  tenantId: string
  email: string
  local(): Storage
  /** Remembers which draft is this tab's. */
  tab(): Storage
}

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-')

function reasonOf(error: unknown): string {
  return error instanceof ValidationError ? error.issues[0]!.message : (error as Error).message
}

export function createEditorStore(published: Published, { tenantId, email, local, tab }: Place): EditorStore {
  const prefix = `tincture-draft:${tenantId}:${encodeURIComponent(email)}:`
  const storage = createDraftStorage(prefix, local)
  const listeners = new Set<() => void>()
  let state: EditorState = { ...drafts.startSession(published), isReady: false, others: [], isAtRisk: false }
  let own: { id: string; text?: string } = { id: '' }
  let last: { control?: string; at: number } = { at: 0 }
  let isPointerDown = false

  function claim(id: string): void {
    own = { id, text: storage.read(id) }
    attempt(() => tab().setItem(prefix, id))
  }

  function textOf({ design, base }: drafts.Draft, isAside?: boolean): string {
    return JSON.stringify({ design, base, savedAt: new Date().toISOString(), isAside } satisfies SavedDraft)
  }

  function show(next: Partial<EditorState>): void {
    state = { ...state, ...next, isAtRisk: storage.isAtRisk() }
    listeners.forEach((listener) => listener())
  }

  const listOthers = (): StoredDraft[] => storage.list().filter(({ id }) => id !== own.id)
  const wasTaken = (): boolean => storage.read(own.id) !== own.text

  function commit(session: drafts.Session): void {
    // Another tab has changed this draft, so from here on there are two.
    const forks = wasTaken()
    if (forks) claim(newId())
    own.text = drafts.isDirty(session) ? textOf(session) : undefined
    storage.write(own.id, own.text)
    last = { at: 0 }
    show({ ...session, ...(forks && { others: listOthers() }) })
  }

  function setAside(draft: drafts.Draft): void {
    if (drafts.isDirty(state)) storage.write(newId(), textOf(draft, true))
  }

  return {
    get: () => state,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    load() {
      if (state.isReady) return
      for (const { id, draft } of storage.list())
        if (draft && isSameDesign(draft.design, state.published.design)) storage.write(id)
      const ownId = attempt(() => tab().getItem(prefix))
      const found = storage.list().find(({ id, draft }) => draft && (ownId ? id === ownId : !draft.isAside))
      claim(found?.id ?? newId())
      show({ ...(found?.draft && drafts.resume(state, found.draft)), isReady: true, others: listOthers() })
    },
    sync() {
      if (wasTaken()) commit(state)
      else show({ others: listOthers() })
    },
    edit(change, control) {
      let design
      try {
        design = change(state.design)
        lookOf(design, state.published)
      } catch (error) {
        return reasonOf(error)
      }
      const continues =
        !!control && control === last.control && (isPointerDown || Date.now() - last.at < BURST_MS)
      const next = drafts.record(state, design, continues)
      if (next === state) return
      commit(next)
      last = { control, at: Date.now() }
    },
    setPointerDown(isDown) {
      isPointerDown = isDown
      last = { control: isDown ? undefined : last.control, at: Date.now() }
    },
    undo: () => commit(drafts.undo(state)),
    redo: () => commit(drafts.redo(state)),
    learn(newer) {
      const next = drafts.learn(state, newer)
      // Saving an unchanged draft again would look like an edit to other tabs.
      if (drafts.isDirty(next) === drafts.isDirty(state)) show(next)
      else commit(next)
    },
    confirm: (mine) => commit(drafts.rebase({ ...state, published: mine })),
    keepMine: () => commit(drafts.rebase(state)),
    takePublished() {
      setAside(drafts.rebase(state))
      commit(drafts.record(state, state.published.design))
      show({ others: listOthers() })
    },
    bringBack(id) {
      const draft = storage.list().find((item) => item.id === id)?.draft
      if (draft) {
        setAside(state)
        storage.write(id)
        commit(drafts.resume(state, draft))
      }
      show({ others: listOthers() })
    },
    forget(id) {
      storage.write(id)
      show({ others: listOthers() })
    },
  }
}
