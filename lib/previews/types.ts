import type { Look } from '../tenant/sections'

/** What a stored preview's `draft` holds, as JSON. */
export interface StoredDraft {
  design: Look
  /** The words on the bar, where they are not the English ones. */
  labels?: { title: string; exit: string }
  /** The link is to a host that names no tenant, where someone with no account would get the default brand. */
  coversDefault?: true
}

/** A new link. Its `url` cannot be had again. */
export interface PreviewLink {
  url: string
  expiresAt: string
}

export interface PreviewSummary {
  id: string
  author: string
  createdAt: string
  expiresAt: string
}

export interface PreviewList {
  /** Those that have not expired, newest first. */
  previews: PreviewSummary[]
}
