import type { ResolvedTenant } from 'next-tincture'
import { settings, store, theming } from '@/theme.config'

// Each card inlines its brand's CSS, so the list is kept short.
const MAX_CARDS = 12

let lastKnownIds: string[] = []
let refreshing: Promise<void> | undefined
store.onChange(() => (refreshing = undefined))

async function refreshIds(): Promise<void> {
  try {
    const { tenants } = await store.list({ limit: MAX_CARDS })
    lastKnownIds = tenants.map(({ id }) => id)
  } catch {
    // During an outage the last list is shown, and the next request tries again.
    refreshing = undefined
  }
}

/** Asks the database only after a tenant has changed. */
async function listIds(): Promise<string[]> {
  await (refreshing ??= refreshIds())
  return lastKnownIds
}

/** The tenants on the default tenant's home page. Outside a demo, who the customers are is not public. */
export async function showcase(): Promise<ResolvedTenant[]> {
  if (!settings.DEMO_TENANTS) return []
  // The page is worth showing without a card that cannot be loaded, and the cache has logged why.
  const found = await Promise.allSettled((await listIds()).map((id) => theming.getTenant(id)))
  return found.flatMap((result) => (result.status === 'fulfilled' && result.value ? [result.value] : []))
}
