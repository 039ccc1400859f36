import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pack } from './project'

/** Packs before the workers start, since two that packed at once would both write dist/. */
export default async function packOnce() {
  if (process.env.PACKAGE_TARBALL) return
  const folder = mkdtempSync(join(tmpdir(), 'tincture-tarball-'))
  process.env.PACKAGE_TARBALL = await pack(folder)
  return () => rmSync(folder, { recursive: true })
}
