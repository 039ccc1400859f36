import { checkContrast, type ResolvedBrand } from 'next-tincture'
import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { listRefused, withoutRuledOut } from '../../../tenant/ruled-out'
import { listRestrictions } from '../../../tenant/sections'
import type { BrandRules } from '../../../tenant/tenant'
import type { Published } from '../../model/protocol'
import { resolveDesign } from '../../model/published'
import { createEditorStore } from '../../model/store'
import type { EditorSetup, EditorValue } from '../context'
import { useLabels } from '../labels/use-labels'
import { isRelevant, isUsable } from '../sections'

function useLeaveWarning(isNeeded: boolean): void {
  const question = useLabels()('drafts.leave')
  useEffect(() => {
    if (!isNeeded) return
    const listening = new AbortController()
    const options = { signal: listening.signal, capture: true }
    // Next follows its own links without unloading the page.
    function onClick(event: MouseEvent): void {
      if (!(event.target as Element).closest('a[href^="/"]:not([target], [download])')) return
      if (confirm(question)) return
      event.preventDefault()
      event.stopPropagation()
    }
    addEventListener('beforeunload', (event) => event.preventDefault(), options)
    addEventListener('click', onClick, options)
    return () => listening.abort()
  }, [isNeeded, question])
}

/** An app whose stylesheet is always light or always dark shows no brand's other scheme. */
function withAppScheme(brand: ResolvedBrand, { stylesheet }: BrandRules): ResolvedBrand {
  if (typeof stylesheet?.dark !== 'boolean') return brand
  return { ...brand, scheme: stylesheet.dark ? 'dark' : 'light', system: false }
}

/** The draft of a tenant's brand, tied to this browser's storage and pointer. */
export function useDraft(setup: EditorSetup, published: Published): EditorValue {
  const [store] = useState(() =>
    createEditorStore(published, {
      tenantId: setup.tenant.id,
      firstRevision: setup.tenant.firstRevision,
      email: setup.author,
      rules: setup.rules,
      local: () => localStorage,
      tab: () => sessionStorage,
    }),
  )
  const state = useSyncExternalStore(store.subscribe, store.get, store.get)

  useLayoutEffect(() => {
    store.load()
    const listening = new AbortController()
    const options = { signal: listening.signal, capture: true }
    for (const type of ['storage', 'pageshow']) addEventListener(type, store.sync, options)
    for (const type of ['pointerdown', 'pointerup', 'pointercancel'])
      addEventListener(type, () => store.setPointerDown(type === 'pointerdown'), options)
    return () => listening.abort()
  }, [store])
  useLeaveWarning(state.isMemoryOnly)

  const { rules } = state
  const design = useMemo(() => withoutRuledOut(state.design, rules), [state.design, rules])
  const resolved = resolveDesign(design, state.published, rules)
  const resolvedBrand = useMemo(() => withAppScheme(resolved, rules), [resolved, rules])
  const pairs = useMemo(() => checkContrast({ ...resolvedBrand, palettes: undefined }), [resolvedBrand])
  const offers: EditorValue['offers'] = (section) => setup.offers(section) && isRelevant(section, rules)
  return {
    ...setup,
    ...state,
    design,
    store,
    resolvedBrand,
    pairs,
    failures: pairs.filter(({ passes }) => !passes),
    offers,
    shows: (section) => offers(section) && isUsable(section, rules),
    waiting: listRestrictions(rules, listRefused(state.design, state.published.design, rules)),
  }
}
