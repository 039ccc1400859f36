import { resolveBrand, themeCss } from '../lib'
import { importBackup } from '../lib/store/backup/import'

export const FEW = 10
export const MANY = 100_000
/** Stored tenants share this many looks, since deriving one for each would take minutes. */
const LOOKS = 1009

export const idOf = (index: number): string => `t${index}`
export const hostOf = (index: number): string => `${idOf(index)}.localhost`

/** Colours from all over sRGB, the same in every run. */
export function colorOf(index: number): string {
  return `#${(Math.imul(index + 1, 0x9e3779b1) >>> 8).toString(16).padStart(6, '0')}`
}

function* backupOf(count: number): Generator<string> {
  const looks = Array.from({ length: Math.min(count, LOOKS) }, (_, index) =>
    resolveBrand({ color: colorOf(index) }),
  )
  const stamp = { revision: 1, author: 'bench', savedAt: new Date().toISOString() }
  yield JSON.stringify({ format: 'tincture-backup', version: 1 })
  for (let index = 0; index < count; index++) {
    const [id, name] = [idOf(index), `Tenant ${index}`]
    const tenant = { name, brand: { color: colorOf(index % LOOKS) } }
    yield JSON.stringify({ type: 'tenant', id, name, domains: [], revision: 1 })
    yield JSON.stringify({ type: 'revision', id, ...stamp, tenant, resolved: looks[index % LOOKS] })
  }
  yield JSON.stringify({ type: 'end', tenants: count, revisions: count, assets: 0, deleted: 0 })
}

/** Fills a new SQLite file, and returns its URL. */
export async function seed(path: string, count: number): Promise<string> {
  await importBackup(`file:${path}`, backupOf(count))
  return `file:${path}`
}

/** What a hand-written app would inline: light and dark, with no `system` and nothing for more contrast. */
export function handWrittenStyles(): [id: string, css: string][] {
  return Array.from({ length: FEW }, (_, index) => {
    const { themes } = resolveBrand({ color: colorOf(index) })
    const rules = Object.entries(themes).map(([name, theme]) =>
      themeCss({ ...theme, moreContrast: {} }, `[data-theme=${name}]`),
    )
    return [idOf(index), rules.join('')]
  })
}
