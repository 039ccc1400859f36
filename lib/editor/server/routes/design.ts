import { isDeepStrictEqual } from 'node:util'
import * as v from 'valibot'
import { readJson } from '../../../http/body'
import { etagOf, isUnchanged, readExpectation } from '../../../http/conditions'
import { empty, HttpError, json } from '../../../http/respond'
import { expireCachedPages } from '../../../next/modes/cached/cache-tag'
import { findPreviewStorage } from '../../../previews/storage'
import { type Issue, ValidationError } from '../../../shared/errors'
import { readFields } from '../../../shared/fields'
import { isRecord } from '../../../shared/objects'
import { StoreError } from '../../../store/errors'
import type { Design } from '../../model/design'
import { type EditorState, type Published, TERMS_HEADER } from '../../model/protocol'
import { rulesToJson } from '../../model/rules'
import { termsVersion } from '../../model/terms'
import { writeWithinLimits } from '../limits'
import type { WriteOptions } from '../storage/repository'
import type { EditorContext, EditorRoute } from './route'

/** How far back to look for who published the live design. */
const RECENT_REVISIONS = 20
/** The repository checks the values. Any other field, such as a name or domains, is refused here. */
const DESIGN_FIELDS = { brand: v.custom(isRecord), defaultTheme: v.optional(v.unknown()) }

/** A rename makes a revision too, but its author did not publish the design. */
async function withDesignAuthor({ repository, tenant }: EditorContext, live: Published): Promise<Published> {
  const page = await repository.history?.list(tenant, { limit: RECENT_REVISIONS, offset: 0 })
  let first = live
  for (const earlier of page?.revisions.filter(({ revision }) => revision < live.revision) ?? []) {
    if (earlier.corrupt || !isDeepStrictEqual(earlier.design, live.design)) break
    first = earlier
  }
  return { ...live, author: first.author, savedAt: first.savedAt }
}

export const getState: EditorRoute = async (context) => {
  const { request, tenant, author, config, options, repository } = context
  const { published: live, firstRevision } = await repository.current(tenant)
  const headers = { etag: etagOf(live.revision) }
  const hasSameTerms = [null, termsVersion(live)].includes(request.headers.get(TERMS_HEADER))
  if (hasSameTerms && isUnchanged(request, live.revision)) return empty(304, headers)
  const state: EditorState = {
    tenant: { id: tenant, name: live.name, firstRevision },
    author,
    isOperator: context.isOperator,
    siteUrl:
      (await options.siteUrl?.(tenant, request)) ?? (live.primaryDomain && `https://${live.primaryDomain}/`),
    published: await withDesignAuthor(context, live),
    rules: rulesToJson(config),
    attributes: { attribute: config.attribute, value: config.value },
    fonts: config.fonts,
    features: {
      history: !!repository.history,
      uploads: !!repository.putAsset,
      domains: !!options.domains,
      previews: !!findPreviewStorage(config),
    },
  }
  return json(state, 200, headers)
}

/** Answers with the revision that `write` makes live, or with the one that came first. */
export async function answerWrite(
  context: EditorContext,
  write: (options: WriteOptions) => Promise<Published>,
): Promise<Response> {
  const { request, tenant, author, theming, config, repository } = context
  try {
    const published = await write({ author, expect: readExpectation(request) })
    theming.invalidate(tenant)
    if (config.rendering === 'cached') expireCachedPages(tenant)
    return json(published, 200, { etag: etagOf(published.revision) })
  } catch (error) {
    if (!(error instanceof StoreError && error.code === 'stale')) throw error
    const published = await withDesignAuthor(context, (await repository.current(tenant)).published)
    throw new HttpError('stale', 'The brand has changed since it was loaded.', { published })
  }
}

export const publish: EditorRoute = async (context) => {
  const issues: Issue[] = []
  const design = readFields(DESIGN_FIELDS, await readJson(context.request), '', issues) as Design
  if (issues.length) throw new ValidationError('design', issues)
  const { repository, tenant } = context
  return answerWrite(context, (options) =>
    writeWithinLimits(context, design, options, (whole, over) => repository.publish(tenant, whole, over)),
  )
}
