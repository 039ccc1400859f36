import type { ContrastResult, ResolvedBrand } from 'next-tincture'
import { createContext, use } from 'react'
import type { EditorState, EditorStore } from '../model/store'

export interface EditorValue extends EditorState {
  tenantId: string
  store: EditorStore
  /** The draft with every token filled in. */
  resolvedBrand: ResolvedBrand
  pairs: ContrastResult[]
  failures: ContrastResult[]
}

export const EditorContext = createContext<EditorValue | undefined>(undefined)

export const useEditor = (): EditorValue => use(EditorContext)!

export const pluralize = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`
