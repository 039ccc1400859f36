import type { PreviewStorage, StoredPreview } from '../tenant/preview-storage'
import type { LiveSource } from '../tenant/source'
import type { ResolvedConfig } from '../tenant/theming'

/** A cache would hand a page with the draft to others, or a page without it to whoever has the link. */
const cachesPages = ({ rendering, sharedPaths }: ResolvedConfig): boolean =>
  rendering === 'cached' || sharedPaths.length > 0

/** The app's own, else the store's. Nothing, if this app has no previews. */
export function findPreviewStorage(config: ResolvedConfig): PreviewStorage | undefined {
  if (config.previews === false || !config.tenants || cachesPages(config)) return
  return config.previews ?? (config.source as Partial<LiveSource>).previewStorage
}

export function explainNoPreviews(config: ResolvedConfig): string {
  if (config.previews === false) return 'Previews are turned off in this app.'
  return cachesPages(config)
    ? "A draft must stay out of caches, so previews need rendering: 'per-request' or 'static', and no sharedPaths."
    : 'This app has nowhere to keep previews. Set "previews" in defineTheming().'
}

/** A time that cannot be read counts as past. */
export const isLive = ({ expiresAt }: Pick<StoredPreview, 'expiresAt'>): boolean =>
  new Date(expiresAt).getTime() > Date.now()
