import { meets } from '../../http/conditions'
import { checkChange, restrictionError } from '../../http/restrictions'
import { StoreError } from '../../store/errors'
import { findRestriction, type Section } from '../../tenant/sections'
import type { Design } from '../model/design'
import type { EditorRevision, Published } from '../model/protocol'
import type { EditorContext } from './routes/route'
import type { WriteOptions } from './storage/repository'

/** Throws unless the tenant may set one of these sections. */
export async function requireSection(
  { repository, tenant }: EditorContext,
  ...sections: [Section, ...Section[]]
): Promise<void> {
  const { resolved } = await repository.current(tenant)
  const restrictions = sections.map((section) => findRestriction(resolved, section))
  if (restrictions.every(Boolean)) throw restrictionError(restrictions[0]!)
}

/** Calls `write` with the design to store, over the very revision whose plan and ruled-out parts went into that. */
export async function writeWithinLimits(
  { repository, tenant, config }: EditorContext,
  design: Design,
  options: WriteOptions,
  write: (whole: Design, options: WriteOptions) => Promise<EditorRevision>,
): Promise<Published> {
  for (let lost: number | undefined; ;) {
    const { published, resolved } = await repository.current(tenant)
    const { revision, corrupt } = published
    if (!meets(options.expect, revision) || revision === lost)
      throw new StoreError('stale', 'Another write came first.')
    // A corrupt revision has nothing to compare with. What is ruled out is still not shown.
    const whole = corrupt
      ? design
      : await checkChange(design, published.design, resolved, config, { published })
    try {
      const saved = await write(whole, { ...options, expect: [revision] })
      return { ...saved, terms: published.terms }
    } catch (error) {
      if (!(error instanceof StoreError && error.code === 'stale')) throw error
      lost = revision
    }
  }
}
