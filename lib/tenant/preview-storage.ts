type Awaitable<Value> = Value | PromiseLike<Value>

/** A draft that a link shows. Every field is text. */
export interface NewPreview {
  /** The SHA-256 of the link's token, as 64 hex digits. The token itself is never stored. */
  id: string
  /** JSON of up to about 256 KB. Keep it as text, since `jsonb` would reorder the themes. */
  draft: string
  author: string
  /** ISO 8601 times in UTC. */
  createdAt: string
  expiresAt: string
}

/** What an app reads back. Other columns are ignored. */
export interface StoredPreview extends Omit<NewPreview, 'createdAt' | 'expiresAt'> {
  createdAt: string | Date
  expiresAt: string | Date
}

/** An app's own table of previews. It needs no rules of its own: expiry and limits are applied for it. */
export interface PreviewStorage {
  add(tenant: string, preview: NewPreview): Awaitable<unknown>
  /** From the database and not from a cache. Nothing, if this tenant has no such preview. */
  get(tenant: string, id: string): Awaitable<StoredPreview | null | undefined>
  /** All of a tenant's, expired ones too, in any order. */
  list(tenant: string): Awaitable<Omit<StoredPreview, 'draft'>[]>
  /** Does nothing if this tenant has no such preview. */
  remove(tenant: string, id: string): Awaitable<unknown>
}
