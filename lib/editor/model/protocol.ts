// What the editor and its handler say to each other. Paths are relative to the editor's `endpoint`.
//
//   GET  /                       EditorState. With If-None-Match: "REVISION", 304 until someone publishes
//                                or, with the terms header, until the plan or what is inherited changes.
//   PUT  /                       Design → Published. With If-Match: "REVISION", 412 if that is no longer live.
//                                403 if it changes what is ruled out. What it leaves out of that is kept.
//   GET  /revisions              RevisionPage, newest first. Takes ?limit= and ?offset=.
//   GET  /revisions/N            EditorRevision
//   POST /revisions/N/restore    Published. Takes If-Match as PUT does.
//   POST /logos                  the file → UploadedLogo
//   POST /images                 the file → UploadedImage
//   POST /fonts?name=FILE_NAME   the file → UploadedFont
//   POST /import                 a form with each `file`, and `options` as JSON → { brand, report }
//   POST /export                 { brand } → ExportedFiles
//   …    /domain-claims, /primary-domain   As in the operator API: see lib/domains/routes.ts.
//   …    /previews               Likewise: see lib/previews/server/routes.ts.
//   GET  /assets/NAME            An uploaded file. This route alone is public.
import type { ParsedBrand } from '../../brand/brand'
import type { CatalogFont } from '../../brand/fonts/catalog'
import type { ThemeRules } from '../../client/options'
import type { ExportFormat } from '../../formats'
import type { Issue } from '../../shared/errors'
import type { StylesheetSettings } from '../../stylesheet/options'
import type { BrandRules, Tenant } from '../../tenant/tenant'
import type { FontFace, ResolvedBrand } from '../../tokens/css'
import type { Token } from '../../tokens/token'
import type { Design } from './design'

/**
 * Holds the id of the tenant that the editor loaded. It never chooses a tenant: if `authorize` now gives another, as
 * after a switch of workspace in another tab, the request is refused with the code `tenant-changed`.
 */
export const TENANT_HEADER = 'x-tincture-editing'

/** Holds the `termsVersion` of what the editor has. */
export const TERMS_HEADER = 'x-tincture-terms'

/** What a tenant may set and what it inherits, over the app's rules. */
export type Terms = Pick<BrandRules, 'allow' | 'ancestors' | 'base'>

/** A tenant as one write left it. */
export interface EditorRevision extends Pick<Tenant, 'allow' | 'parent' | 'locked'> {
  /** Counts up only where `features.history` is on. Elsewhere it is a hash: compare it, and do not show it. */
  revision: number
  name: string
  domains: string[]
  primaryDomain?: string
  /** Set if this write moved a domain from or to another tenant. */
  moved?: { domain: string; direction: 'in' | 'out' }
  design: Design
  /** What visitors saw. An earlier release may have derived the tokens differently. */
  resolvedBrand: ResolvedBrand
  /** Absent where the app's storage does not keep them. `savedAt` is an ISO 8601 time. */
  author?: string
  savedAt?: string
  /** The stored design cannot be read, and the one here is a placeholder. Restoring another repairs it. */
  corrupt?: true
}

/** The live revision. Its `author` and `savedAt` are its design's: a later rename does not count. */
export interface Published extends EditorRevision {
  terms?: Terms
}

export interface RevisionPage {
  /** Each `resolvedBrand` may lack its palettes, which a list does not show. */
  revisions: EditorRevision[]
  /** With an app's own storage, only as far as one past this page. */
  total: number
}

/** A token without its functions. */
export type TokenJson = Omit<Token, 'toCss' | 'fromCss'>

/** What the browser needs to resolve a draft as the server will. `readRules` makes it usable. */
export interface RulesJson {
  /** Every token by its dotted path. Absent for the default schema. */
  schema?: Record<string, TokenJson>
  /** With `inherit`, the app's brand, which tenants are built on. */
  base?: { brand: ParsedBrand; defaultTheme: string }
  stylesheet?: StylesheetSettings
}

/** What this app's storage can do. The editor hides the rest. */
export interface EditorFeatures {
  history: boolean
  uploads: boolean
  domains: boolean
  previews: boolean
}

export interface EditorState {
  /** Revisions before `firstRevision` were of a deleted tenant that had the same id. Only the store knows of those. */
  tenant: { id: string; name: string; firstRevision?: number }
  /** Who is editing. */
  author: string
  /** Staff may change domains whatever the plan. */
  isOperator?: boolean
  /** Where the tenant's visitors go. */
  siteUrl?: string
  published: Published
  rules: RulesJson
  /** How the app marks the theme on `<html>`, for a preview of its own components. */
  attributes: Pick<ThemeRules, 'attribute' | 'value'>
  fonts: CatalogFont[]
  features: EditorFeatures
}

export interface UploadedLogo {
  /** A path or an https URL, for the brand to hold. */
  path: string
  /** The logo's main colours, the most prominent first. */
  colors: string[]
  /** Its width over its height, once its margins are trimmed. */
  aspectRatio: number
  /** What cleaning removed, and what will not look as the customer expects. */
  notes: LogoNote[]
}

export type UploadedImage = Pick<UploadedLogo, 'path' | 'notes'>

export type LogoNote = Required<Pick<ErrorBody, 'code' | 'data' | 'message'>>

export type UploadedFont = Required<Omit<FontFace, 'unicodeRange'>> & Pick<FontFace, 'unicodeRange'>

export interface ExportedFiles {
  /** Whether the brand that was sent is the live one. */
  isPublished: boolean
  files: Record<ExportFormat, string>
}

/** The body of every refusal. */
export interface ErrorBody {
  /** The kind of refusal, which goes with its status: `unauthorized`, `stale`, `invalid`, `too-large` and so on. */
  error: string
  /** The exact cause, where the kind does not say it all. Word a message by `code ?? error`. */
  code?: string
  /** The values that the message mentions. */
  data?: Record<string, string | number>
  /** In English. */
  message: string
  /** With `invalid`, each bad field. */
  issues?: Issue[]
  /** With `stale`, `not-in-plan` or `locked`, what is live now. */
  published?: Published
}
