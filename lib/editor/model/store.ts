import { cleanColors } from '../../brand/clean-colors'
import { ValidationError } from '../../shared/errors'
import { keepRuledOut, listRefused, withoutRuledOut } from '../../tenant/ruled-out'
import { describeRestriction, listRestrictions, type Restriction } from '../../tenant/sections'
import type { BrandRules } from '../../tenant/tenant'
import { isSameDesign } from './changes/differences'
import type { Overlap } from './changes/merge'
import { type Action, listReplaced, type Proposal } from './changes/replacing'
import type { Change, Design } from './design'
import * as drafts from './draft'
import { tryOrUndefined, createDraftStorage, type SavedDraft, type StoredDraft } from './draft-storage'
import type { Published } from './protocol'
import { resolveDesign } from './published'
import { termsVersion } from './terms'

/** Changes to one control with no longer pause between them are one undo step. */
const BURST_MS = 1000

export interface EditorState extends drafts.EditSession {
  /** Whether the saved draft has been looked for. */
  isReady: boolean
  /** Drafts that were set aside, or belong to other tabs. */
  otherDrafts: StoredDraft[]
  /** Whether the browser refused to store the draft, so that leaving the page would lose it. */
  isMemoryOnly: boolean
  /** What the last edit, such as an import, would have changed too. */
  skipped?: Restriction[]
  /** The names of the fields whose text was refused, by their elements' ids. Nothing is published while there is one. */
  invalidFields: Record<string, string>
  /** An action that waits for the person to say whether it may replace some of their work. */
  proposal?: Proposal
}

export interface EditorStore {
  get(): EditorState
  subscribe(listener: () => void): () => void
  /** Opens this tab's saved draft. A new tab gets the latest. */
  load(): void
  /** Call when another tab may have written. */
  sync(): void
  /**
   * The change sees and sets only what the tenant may. Returns why it was refused, if it was. `control` names what is
   * being dragged.
   */
  edit(change: Change, control?: string): Error | undefined
  /**
   * An edit for each keystroke in a field. It takes back the one before it, so text that is refused leaves the earlier
   * value, and not a prefix that happened to be valid.
   */
  type(change: Change, field: string): Error | undefined
  /** What has been typed stays, as one undo step. */
  endTyping(): void
  /** Without a name, the field's text is valid again. */
  setInvalid(field: string, name?: string): void
  /** Makes an edit, or holds it as the `proposal` if it would replace work that the person may want. */
  propose(action: Action): void
  /** Goes back to what is live. With `onlyWaiting`, only in what is ruled out. */
  discard(onlyWaiting?: boolean): void
  /** While the pointer is down, pauses do not end an undo step. */
  setPointerDown(isDown: boolean): void
  undo(): void
  redo(): void
  /** Takes in the latest revision, whoever published it. */
  receivePublished(published: Published): void
  /** Like `receivePublished`, for the revision that the server made of `sent`. */
  markPublished(published: Published, sent?: Design): void
  /** Ends a conflict. If any of the draft is given up, the draft as it was is set aside. */
  resolveConflict(keepMine: Overlap[]): void
  dismiss(notice: 'incoming' | 'adjusted' | 'skipped' | 'proposal'): void
  restoreDraft(id: string): void
  deleteDraft(id: string): void
}

interface EditorStoreOptions {
  tenantId: string
  /** A draft of an earlier revision was of a deleted tenant that had this id. */
  firstRevision?: number
  email: string
  /** The app's. A revision brings the tenant's own terms. */
  rules: BrandRules
  /** Holds the drafts. A function, since even reaching for storage throws where it is blocked. */
  local(): Storage
  /** Remembers which draft is this tab's. */
  tab(): Storage
}

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-')

function reasonOf(error: unknown): Error {
  if (!(error instanceof ValidationError)) return error as Error
  return Object.assign(new Error(error.issues[0]!.message), { code: 'invalid-value' })
}

function restrictionError(data: Restriction): Error {
  return Object.assign(new Error(describeRestriction(data)), {
    code: data.lockedBy ? 'locked' : 'not-in-plan',
    data,
  })
}

export function createEditorStore(
  published: Published,
  { tenantId, firstRevision, email, rules: appRules, local, tab }: EditorStoreOptions,
): EditorStore {
  const prefix = `tincture-draft:${tenantId}:${encodeURIComponent(email)}:`
  const storage = createDraftStorage(prefix, local, () => state.rules)
  const listeners = new Set<() => void>()
  const clean = (design: Design): Design => ({ ...design, brand: cleanColors(design.brand, appRules.schema) })
  // An app's own table may hold colours as they were typed.
  const withCleanColors = (one: Published): Published => ({ ...one, design: clean(one.design) })
  const rulesOf = ({ terms }: Published): BrandRules => (terms ? { ...appRules, ...terms } : appRules)
  let state: EditorState = {
    ...drafts.startSession(withCleanColors(published), rulesOf(published)),
    isReady: false,
    otherDrafts: [],
    isMemoryOnly: false,
    invalidFields: {},
  }
  let tabDraft: { id: string; text?: string } = { id: '' }
  let lastEdit: { control?: string; at: number } = { at: 0 }
  let isPointerDown = false
  /** The field whose text made the last undo step, and how many steps there then were. */
  let typing: { field: string; steps: number } | undefined

  function switchToDraft(id: string): void {
    tabDraft = { id, text: storage.read(id) }
    tryOrUndefined(() => tab().setItem(prefix, id))
  }

  function serialize({ design, base }: drafts.Draft, isAside?: boolean): string {
    return JSON.stringify({ design, base, savedAt: new Date().toISOString(), isAside } satisfies SavedDraft)
  }

  function setState(next: Partial<EditorState>): void {
    state = { ...state, ...next, isMemoryOnly: storage.isMemoryOnly() }
    listeners.forEach((listener) => listener())
  }

  const listOtherDrafts = (): StoredDraft[] => storage.list().filter(({ id }) => id !== tabDraft.id)
  const wasChangedByAnotherTab = (): boolean => storage.read(tabDraft.id) !== tabDraft.text

  function commit(session: drafts.EditSession): void {
    // Another tab has changed this draft, so from here on there are two.
    const mustFork = wasChangedByAnotherTab()
    if (mustFork) switchToDraft(newId())
    tabDraft.text = drafts.hasChanges(session) ? serialize(session) : undefined
    if (tabDraft.text) storage.write(tabDraft.id, tabDraft.text)
    else storage.remove(tabDraft.id)
    lastEdit = { at: 0 }
    typing = undefined
    setState({ ...session, ...(mustFork && { otherDrafts: listOtherDrafts() }) })
  }

  function adoptTerms(newer: Published): void {
    if (termsVersion(newer) === termsVersion(state.published)) return
    state = { ...state, ...drafts.withRules(state, rulesOf(newer)) }
    state = { ...state, otherDrafts: listOtherDrafts() }
  }

  function setAside(draft: drafts.Draft): void {
    if (drafts.hasChanges(state)) storage.write(newId(), serialize(draft, true))
  }

  function edit(change: Change, control?: string): Error | undefined {
    const { rules } = state
    let design, skipped
    try {
      const wanted = clean(change(withoutRuledOut(state.design, rules), rules))
      skipped = listRestrictions(rules, listRefused(wanted, state.design, rules))
      design = keepRuledOut(wanted, state.design, rules)
      resolveDesign(design, state.published, rules)
    } catch (error) {
      return reasonOf(error)
    }
    const isSameControl = !!control && control === lastEdit.control
    const joinsLastStep = isSameControl && (isPointerDown || Date.now() - lastEdit.at < BURST_MS)
    if (skipped.length || state.skipped) setState({ skipped: skipped[0] && skipped })
    const next = drafts.recordEdit(state, design, joinsLastStep)
    if (next === state) return skipped[0] && restrictionError(skipped[0])
    commit(next)
    lastEdit = { control, at: Date.now() }
  }

  return {
    get: () => state,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    load() {
      if (state.isReady) return
      for (const { id, draft } of storage.list()) {
        const wasPublished = draft && isSameDesign(draft.design, state.published.design, state.rules.base)
        const isOfAnother = draft && firstRevision && draft.base.revision < firstRevision
        if (wasPublished || isOfAnother) storage.remove(id)
      }
      const tabDraftId = tryOrUndefined(() => tab().getItem(prefix))
      const found = storage
        .list()
        .find(({ id, draft }) => draft && (tabDraftId ? id === tabDraftId : !draft.isAside))
      switchToDraft(found?.id ?? newId())
      setState({
        ...(found?.draft && drafts.resumeDraft(state, found.draft)),
        isReady: true,
        otherDrafts: listOtherDrafts(),
      })
      // All of it has been published since, along with other changes.
      if (found && !drafts.hasChanges(state)) commit(state)
    },
    sync() {
      if (wasChangedByAnotherTab()) commit(state)
      else setState({ otherDrafts: listOtherDrafts() })
    },
    edit,
    type(change, field) {
      if (typing?.field === field && typing.steps === state.past.length) commit(drafts.withoutLastStep(state))
      const before = state.design
      const error = edit(change)
      typing = state.design === before ? undefined : { field, steps: state.past.length }
      return error
    },
    endTyping: () => void (typing = undefined),
    setInvalid(field, name) {
      const { [field]: before, ...others } = state.invalidFields
      if (name !== before) setState({ invalidFields: name ? { ...others, [field]: name } : others })
    },
    propose(action) {
      const { design, rules } = state
      const replaced = listReplaced(action, design, rules)
      if (replaced.length) setState({ proposal: { action, replaced } })
      else edit(action.change)
    },
    discard(onlyWaiting) {
      const live = state.published.design
      commit(drafts.recordEdit(state, onlyWaiting ? keepRuledOut(state.design, live, state.rules) : live))
    },
    setPointerDown(isDown) {
      isPointerDown = isDown
      lastEdit = { control: isDown ? undefined : lastEdit.control, at: Date.now() }
    },
    undo: () => commit(drafts.undo(state)),
    redo: () => commit(drafts.redo(state)),
    receivePublished(newer) {
      adoptTerms(newer)
      const next = drafts.receivePublished(state, withCleanColors(newer))
      lastEdit = { at: 0 }
      // Saving an unchanged draft again would look like an edit to other tabs.
      if (drafts.hasChanges(next) === drafts.hasChanges(state)) setState(next)
      else commit(next)
    },
    markPublished(mine, sent = mine.design) {
      adoptTerms(mine)
      commit(drafts.settle(state, clean(sent), withCleanColors(mine)))
    },
    resolveConflict(keepMine) {
      if (state.conflict?.overlaps.some((overlap) => !keepMine.includes(overlap))) setAside(state)
      commit(drafts.resolveConflict(state, keepMine))
      setState({ otherDrafts: listOtherDrafts() })
    },
    dismiss: (notice) => setState({ [notice]: undefined }),
    restoreDraft(id) {
      const draft = storage.list().find((item) => item.id === id)?.draft
      if (draft) {
        setAside(state)
        storage.remove(id)
        commit(drafts.resumeDraft(state, draft))
      }
      setState({ otherDrafts: listOtherDrafts() })
    },
    deleteDraft(id) {
      storage.remove(id)
      setState({ otherDrafts: listOtherDrafts() })
    },
  }
}
