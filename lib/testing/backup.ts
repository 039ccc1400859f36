import { resolveBrand } from '../brand/resolve'
import { exportBackup } from '../store/backup/export'
import { importBackup } from '../store/backup/import'
import { defaultRules } from '../store/store'

export async function exportLines(url, options) {
  let text = ''
  await exportBackup(url, (chunk) => void (text += chunk), options)
  return text.trimEnd().split('\n')
}

export function importLines(url, lines, options) {
  return importBackup(url, lines, { file: 'b.ndjson', rules: defaultRules('example.test'), ...options })
}

export const backupLines = (url) => exportLines(url, { withAppTables: true })
export const restoreLines = (url, lines, options) => importLines(url, lines, { restore: true, ...options })

/** A backup of tenants given as `{ id: { name, domains } }`. All have the default brand. */
export function backupOf(tenants) {
  const resolved = resolveBrand({})
  const stamp = { revision: 1, author: 'test', savedAt: '2026-01-01T00:00:00.000Z' }
  const { length } = Object.keys(tenants)
  return [
    { format: 'tincture-backup', version: 1 },
    ...Object.entries(tenants).flatMap(([id, tenant]) => [
      { type: 'tenant', id, name: tenant.name, domains: tenant.domains ?? [], revision: 1 },
      { type: 'revision', id, ...stamp, tenant, resolved },
    ]),
    { type: 'end', tenants: length, revisions: length, assets: 0, deleted: 0 },
  ].map((line) => JSON.stringify(line))
}

export function manyTenants(count, name = 'Tenant') {
  return Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`t${n}`, { name, domains: [`t${n}.test`] }]),
  )
}
