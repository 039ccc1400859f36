import type { ResolvedTenant } from 'next-tincture'
import { SAMPLE_IDS, settings, store, theming } from '@/theme.config'

/** Whether the tenant with a sample's id is still that sample, and not a customer who took the id once it was free. */
const isSample = new Map<string, boolean>()
store.onChange((id) => (id ? isSample.delete(id) : isSample.clear()))

async function findSample(id: string): Promise<ResolvedTenant | undefined> {
  const tenant = await theming.getTenant(id)
  if (!tenant) return
  const verdict = isSample.get(id) ?? (await store.get(id, 1))?.author === 'seed'
  isSample.set(id, verdict)
  return verdict ? tenant : undefined
}

/** The tenants on the default tenant's home page: the samples alone, since who the customers are is not public. */
export async function showcase(): Promise<ResolvedTenant[]> {
  if (!settings.DEMO_TENANTS) return []
  // The page is worth showing without a card that cannot be loaded, and the cache has logged why.
  const found = await Promise.allSettled(SAMPLE_IDS.map(findSample))
  return found.flatMap((result) => (result.status === 'fulfilled' && result.value ? [result.value] : []))
}
