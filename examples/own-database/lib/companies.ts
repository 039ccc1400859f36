import type { Brand } from 'next-tincture'
import { database } from './database'

export interface BrandColumns {
  color: string | null
  radius: string | null
}

export interface Company extends BrandColumns {
  name: string
}

export function findCompany(slug: string): Company | undefined {
  const select = database().prepare('select name, color, radius from companies where slug = ?')
  return select.get(slug) as Company | undefined
}

export function updateBrand(slug: string, { color, radius }: BrandColumns): void {
  database().prepare('update companies set color = ?, radius = ? where slug = ?').run(color, radius, slug)
}

export function toBrand({ color, radius }: BrandColumns): Brand {
  return { color: color ?? undefined, tokens: { radius: radius ?? undefined } }
}
