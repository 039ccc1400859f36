import type { ContrastResult, ResolvedBrand } from 'next-tincture'
import { createContext, type ReactNode, useContext } from 'react'
import type { Restriction, Section } from '../../tenant/sections'
import type { BrandRules } from '../../tenant/tenant'
import type { EditorClient } from '../model/client'
import type * as protocol from '../model/protocol'
import type { EditorState, EditorStore } from '../model/store'
import type { BrandEditorSection } from './sections'

export interface HostOptions {
  /** Your own components, to show in each theme in place of the sample page. */
  preview?: ReactNode
  /** Your link to a better plan, shown beside each section that the tenant's `allow` leaves out. */
  upgrade?: ReactNode | ((section: Section) => ReactNode)
  /** Linked to when the endpoint answers 401. */
  signInUrl?: string
  /** Called when publishing meets a 401. Resolve to `true` once there is a new sign-in, and publishing goes on. */
  onSignInExpired?(): Promise<boolean>
  /** Called after a publish or a restore. */
  onPublish?(): void
  /** Called when a domain starts or stops being served, or being the primary one. */
  onDomainsChange?(): void
}

/** What the endpoint and the host have said. It does not change as the draft does. */
export interface EditorSetup extends Omit<protocol.EditorState, 'published' | 'rules'>, HostOptions {
  client: EditorClient
  rules: BrandRules
  /** Whether the host offers a section, and its storage supports it. */
  offers(section: BrandEditorSection): boolean
}

export interface EditorValue extends EditorSetup, EditorState {
  store: EditorStore
  /** Whether a section is offered, and the tenant may use it. */
  shows(section: BrandEditorSection): boolean
  /** Why some of the draft cannot be published. `design` is without those parts. */
  waiting: Restriction[]
  /** The draft with every token filled in. */
  resolvedBrand: ResolvedBrand
  pairs: ContrastResult[]
  failures: ContrastResult[]
}

export const EditorContext = createContext<EditorValue | undefined>(undefined)

export const useEditor = (): EditorValue => useContext(EditorContext)!
