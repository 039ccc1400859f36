import * as v from 'valibot'
import type { BrandRules } from '../../tenant/tenant'
import { toTree } from './changes/design-tree'
import { resolveCached } from './design'
import type { Draft } from './draft'
import { repairThemeChoices } from './edits/themes'

export interface SavedDraft extends Draft {
  savedAt: string
  /** Kept for later, so that no tab opens it unasked. */
  isAside?: boolean
}

export interface StoredDraft {
  id: string
  /** Missing if what is stored cannot be read. */
  draft?: SavedDraft
}

export interface DraftStorage {
  read(id: string): string | undefined
  write(id: string, text: string): void
  remove(id: string): void
  /** Newest first. */
  list(): StoredDraft[]
  /** Whether something is held only in memory, because the browser refused to store it. */
  isMemoryOnly(): boolean
}

const DESIGN = v.object({ brand: v.looseObject({}), defaultTheme: v.optional(v.string()) })
const SAVED = v.object({
  design: DESIGN,
  base: v.object({ revision: v.number(), design: DESIGN }),
  savedAt: v.pipe(v.string(), v.isoTimestamp()),
  isAside: v.optional(v.boolean()),
})

export function tryOrUndefined<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

function parse(rules: BrandRules, text = ''): SavedDraft {
  const draft: SavedDraft = v.parse(SAVED, JSON.parse(text))
  // Each throws on a malformed brand.
  resolveCached(draft.design.brand, rules)
  toTree(draft.base.design)
  return { ...draft, design: repairThemeChoices(draft.design, rules) }
}

/** One member's drafts of one tenant. Each has a key of its own, so tabs need no lock. */
export function createDraftStorage(
  prefix: string,
  storage: () => Storage,
  rules: () => BrandRules,
): DraftStorage {
  const unsaved = new Map<string, string>()
  const read = (id: string): string | undefined =>
    unsaved.get(id) ?? tryOrUndefined(() => storage().getItem(prefix + id)) ?? undefined
  const storedIds = (): string[] =>
    Array.from({ length: storage().length }, (_, index) => storage().key(index) ?? '')
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length))

  return {
    read,
    write(id, text) {
      try {
        storage().setItem(prefix + id, text)
        unsaved.delete(id)
      } catch {
        unsaved.set(id, text)
      }
    },
    remove(id) {
      unsaved.delete(id)
      tryOrUndefined(() => storage().removeItem(prefix + id))
    },
    list() {
      const ids = new Set([...unsaved.keys(), ...(tryOrUndefined(storedIds) ?? [])])
      const drafts = [...ids].map((id) => ({ id, draft: tryOrUndefined(() => parse(rules(), read(id))) }))
      return drafts.sort((a, b) => (b.draft?.savedAt ?? '').localeCompare(a.draft?.savedAt ?? ''))
    },
    isMemoryOnly: () => unsaved.size > 0,
  }
}
