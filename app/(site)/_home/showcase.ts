import type { ResolvedTenant } from 'next-tincture'
import { settings, store, theming } from '@/theme.config'

// Each card inlines its brand's CSS, so the list is kept short.
const MAX_CARDS = 12

let lastIds: string[] = []
let listing: Promise<void> | undefined
store.onChange(() => (listing = undefined))

async function listIds(): Promise<string[]> {
  await (listing ??= store.list({ limit: MAX_CARDS }).then(
    ({ tenants }) => void (lastIds = tenants.map(({ id }) => id)),
    () => (listing = undefined),
  ))
  return lastIds
}

/** The tenants on the default tenant's home page. Outside a demo, who the customers are is not public. */
export async function showcase(): Promise<ResolvedTenant[]> {
  if (!settings.DEMO_TENANTS) return []
  // The page is worth showing without a card that cannot be loaded, and the cache has logged why.
  const found = await Promise.allSettled((await listIds()).map((id) => theming.getTenant(id)))
  return found.flatMap((result) => (result.status === 'fulfilled' && result.value) || [])
}
