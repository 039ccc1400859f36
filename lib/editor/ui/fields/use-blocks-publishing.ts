import { useEffect } from 'react'
import { useEditor } from '../context'

/** Holds publishing back while the field with this id shows text that the draft did not take. */
export function useBlocksPublishing(id: string, isInvalid: boolean): void {
  const { store } = useEditor()
  useEffect(() => {
    if (!isInvalid) return
    const field = document.getElementById(id) as HTMLInputElement
    store.setInvalid(id, field.ariaLabel ?? field.labels![0]!.textContent)
    return () => store.setInvalid(id)
  }, [store, id, isInvalid])
}
