import { checkContrast } from 'next-tincture'
import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { resolveDesign, type PublishedTenant } from '../model/published'
import { createEditorStore, type EditorStore } from '../model/store'
import type { EditorValue } from './context'

// In these, Ctrl+Z undoes typing as usual: their text is not in the draft, or is invalid and so not in it yet.
const NATIVE_UNDO = 'dialog *, input:is([type=text], [type=search]):not([data-draft]), [aria-invalid=true]'

function onShortcut(event: KeyboardEvent, store: EditorStore): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (event.target as Element).matches(NATIVE_UNDO))
    return
  const key = event.key.toLowerCase()
  if (key !== 'z' && !(key === 'y' && event.ctrlKey)) return
  event.preventDefault()
  if (key === 'y' || event.shiftKey) store.redo()
  else store.undo()
}

function useLeaveWarning(isNeeded: boolean): void {
  useEffect(() => {
    if (!isNeeded) return
    const listening = new AbortController()
    const options = { signal: listening.signal, capture: true }
    // Next follows its own links without unloading the page.
    function onClick(event: MouseEvent): void {
      if (!(event.target as Element).closest('a[href^="/"]:not([target], [download])')) return
      if (confirm('This browser cannot keep your draft. Leave and lose it?')) return
      event.preventDefault()
      event.stopPropagation()
    }
    addEventListener('beforeunload', (event) => event.preventDefault(), options)
    addEventListener('click', onClick, options)
    return () => listening.abort()
  }, [isNeeded])
}

/** The draft of a tenant's brand, tied to this browser's storage, keyboard and pointer. */
export function useDraft(tenantId: string, email: string, published: PublishedTenant): EditorValue {
  const [store] = useState(() =>
    createEditorStore(published, { tenantId, email, local: () => localStorage, tab: () => sessionStorage }),
  )
  const state = useSyncExternalStore(store.subscribe, store.get, store.get)

  useLayoutEffect(() => {
    store.load()
    const listening = new AbortController()
    const options = { signal: listening.signal, capture: true }
    for (const type of ['storage', 'pageshow']) addEventListener(type, store.sync, options)
    for (const type of ['pointerdown', 'pointerup', 'pointercancel'])
      addEventListener(type, () => store.setPointerDown(type === 'pointerdown'), options)
    addEventListener('keydown', (event) => onShortcut(event, store), options)
    return () => listening.abort()
  }, [store])
  useEffect(() => store.receivePublished(published), [store, published])
  useLeaveWarning(state.isMemoryOnly)

  const resolvedBrand = resolveDesign(state.design, state.published)
  const pairs = useMemo(() => checkContrast(resolvedBrand), [resolvedBrand])
  return { ...state, tenantId, store, resolvedBrand, pairs, failures: pairs.filter(({ passes }) => !passes) }
}
