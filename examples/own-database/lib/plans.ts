import type { Tenant } from 'next-tincture'

export const ALLOWED: Record<'free' | 'pro', Tenant['allow']> = {
  free: ['logo', 'color'],
  pro: ['logo', 'color', 'accents', 'radius', 'fonts', 'tokens', 'themes', 'domains'],
}
