import { useState } from 'react'
import * as v from 'valibot'
import { withBrand } from '../../model/design'
import { tryOrUndefined } from '../../model/draft-storage'
import { useEditor } from '../context'

/** Text that the draft did not take, and the draft's CSS at the time. */
const TYPED = v.object({ text: v.string(), over: v.string() })
type Typed = v.InferOutput<typeof TYPED>

/**
 * The text in the code box. A draft holds only valid CSS, so text with errors is kept beside it, through a reload too,
 * until the draft's CSS changes in some other way, such as by undo.
 */
export function useCssText(): [text: string, type: (text: string) => void] {
  const { design, store, tenant, author } = useEditor()
  const key = `tincture-css:${tenant.id}:${encodeURIComponent(author)}`
  const [typed, setTyped] = useState<Typed | undefined>(() =>
    tryOrUndefined(() => v.parse(TYPED, JSON.parse(sessionStorage.getItem(key)!))),
  )
  const inDraft = design.brand.css ?? ''

  function type(text: string): void {
    store.edit((from) => withBrand(from, { css: text.trim() ? text : undefined }), 'css')
    const over = store.get().design.brand.css ?? ''
    const next = over === text ? undefined : { text, over }
    setTyped(next)
    tryOrUndefined(() =>
      next ? sessionStorage.setItem(key, JSON.stringify(next)) : sessionStorage.removeItem(key),
    )
  }

  return [typed?.over === inDraft ? typed.text : inDraft, type]
}
