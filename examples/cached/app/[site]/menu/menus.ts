const MENUS: Record<string, Record<string, string>> = {
  ember: { Espresso: '3.00', 'Flat white': '4.20', 'Huila filter': '4.80', 'Cardamom bun': '3.90' },
  fern: { Sencha: '4.00', Hojicha: '4.00', 'Alishan oolong': '5.50', 'Sesame mochi': '3.20' },
}

/** Stands for a query. The tenant's id is an argument, and so part of the cache key. */
export async function menuOf(tenantId: string): Promise<[string, string][]> {
  'use cache'
  return Object.entries(Object.hasOwn(MENUS, tenantId) ? MENUS[tenantId]! : { Coffee: '3.00', Tea: '3.00' })
}
