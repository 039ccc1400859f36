import * as v from 'valibot'
import { readJson } from '../../http/body'
import { mountPath } from '../../http/mount-path'
import { empty, HttpError, json } from '../../http/respond'
import type { Routes } from '../../http/router'
import { tenantNotFound } from '../../http/tenants'
import { type Issue, ValidationError } from '../../shared/errors'
import { readFields } from '../../shared/fields'
import { isRecord, mapValues } from '../../shared/objects'
import { effectiveDraft } from '../../tenant/effective'
import { DEFAULT_TENANT_ID } from '../../tenant/host'
import type { PreviewStorage } from '../../tenant/preview-storage'
import type { ResolvedTenant } from '../../tenant/tenant'
import { getResolvedConfig, type Theming } from '../../tenant/theming'
import { explainNoPreviews, findPreviewStorage, isLive } from '../storage'
import { createToken, hashToken } from '../token'
import type { PreviewLink, PreviewList, PreviewSummary, StoredDraft } from '../types'
import { findAddress } from './address'

const DAY = 24 * 60 * 60
/** In seconds. */
export const LIFETIME = { minimum: 1, maximum: 30 * DAY, default: 7 * DAY }
export const MAX_LABEL_LENGTH = 80
const MAX_PREVIEWS = 50
const PREVIEW_ID = /^[\da-f]{64}$/

const seconds = `Expected a whole number of seconds, from ${LIFETIME.minimum} to ${LIFETIME.maximum}.`
const label = v.pipe(
  v.string(),
  v.trim(),
  v.nonEmpty('A label may not be blank.'),
  v.maxLength(MAX_LABEL_LENGTH, `A label may have at most ${MAX_LABEL_LENGTH} characters.`),
)
const FIELDS = {
  brand: v.custom(isRecord, 'Expected a brand, which is an object.'),
  defaultTheme: v.optional(v.string()),
  expiresIn: v.optional(
    v.pipe(
      v.number(seconds),
      v.integer(seconds),
      v.minValue(LIFETIME.minimum, seconds),
      v.maxValue(LIFETIME.maximum, seconds),
    ),
  ),
  labels: v.optional(v.strictObject({ title: label, exit: label })),
}

interface HandlerContext {
  request: Request
  params: Record<string, string>
  theming: Theming
  options: { siteUrl?(tenant: string, request: Request): string | undefined | Promise<string | undefined> }
}

interface PreviewContext extends HandlerContext {
  storage: PreviewStorage
  /** A tenant that the caller may edit. */
  tenant: ResolvedTenant
  author: string
}

type PreviewRoute = (context: PreviewContext) => Promise<Response>

/** Deletes the expired ones on the way, so that no app needs a job for that. */
async function listLive({ storage, tenant }: PreviewContext): Promise<PreviewSummary[]> {
  const live: PreviewSummary[] = []
  for (const preview of await storage.list(tenant.id)) {
    const { id, author, createdAt, expiresAt } = preview
    if (!isLive(preview)) await storage.remove(tenant.id, id)
    else
      live.push({
        id,
        author,
        createdAt: new Date(createdAt).toISOString(),
        expiresAt: new Date(expiresAt).toISOString(),
      })
  }
  return live.sort((a, b) => b.createdAt.localeCompare(a.createdAt))
}

const create: PreviewRoute = async (context) => {
  const { request, theming, options, storage, tenant, author } = context
  const issues: Issue[] = []
  const {
    brand,
    defaultTheme,
    labels,
    expiresIn = LIFETIME.default,
  } = readFields(FIELDS, await readJson(request), '', issues)
  if (issues.length) throw new ValidationError('preview', issues)
  const design = { brand, defaultTheme }
  // Throws for a draft that could not be shown.
  await effectiveDraft(tenant, design, getResolvedConfig(theming))
  if ((await listLive(context)).length >= MAX_PREVIEWS) {
    const message = `A tenant may have ${MAX_PREVIEWS} preview links at a time. Revoke one first.`
    throw new HttpError('too-many', message, { code: 'too-many-previews', data: { limit: MAX_PREVIEWS } })
  }

  const siteUrl = await options.siteUrl?.(tenant.id, request)
  const { endpoint, returnTo, coversDefault } = findAddress(theming, tenant, request.headers, siteUrl)
  const draft: StoredDraft = { design, labels, ...(coversDefault && { coversDefault }) }
  const token = createToken(tenant.id)
  const id = await hashToken(token)
  const now = Date.now()
  const expiresAt = new Date(now + expiresIn * 1000).toISOString()
  await storage.add(tenant.id, {
    id,
    draft: JSON.stringify(draft),
    author,
    createdAt: new Date(now).toISOString(),
    expiresAt,
  })
  const url = `${endpoint}${token}${returnTo ? `&${new URLSearchParams({ returnTo })}` : ''}`
  const location = `${mountPath(request, [])}/${id}`
  return json({ url, expiresAt } satisfies PreviewLink, 201, { location })
}

const revoke: PreviewRoute = async ({ storage, tenant, params }) => {
  if (!PREVIEW_ID.test(params.preview!))
    throw new HttpError('not-found', "There is no such preview. Its id is in the tenant's list of previews.")
  await storage.remove(tenant.id, params.preview!)
  return empty(204)
}

const ROUTES: Routes<PreviewRoute> = {
  '/previews': {
    GET: async (context) => json({ previews: await listLive(context) } satisfies PreviewList),
    POST: create,
  },
  '/previews/:preview': { DELETE: revoke },
}

/** The routes under `prefix` in a handler's table. `describe` reads that handler's own context. */
export function previewRoutes<Context extends HandlerContext>(
  prefix: string,
  describe: (context: Context) => { id: string; author: string },
): Routes<(context: Context) => Promise<Response>> {
  const adapt = (route?: PreviewRoute) => async (context: Context) => {
    const config = getResolvedConfig(context.theming)
    const storage = findPreviewStorage(config)
    if (!storage) throw new HttpError('not-found', explainNoPreviews(config), { code: 'no-previews' })
    const { id, author } = describe(context)
    const tenant = id !== DEFAULT_TENANT_ID && (await context.theming.getTenant(id))
    if (!tenant) throw tenantNotFound(id)
    return route!({ ...context, storage, tenant, author })
  }
  return Object.fromEntries(
    Object.entries(ROUTES).map(([path, routes]) => [prefix + path, mapValues(routes, adapt)]),
  )
}
