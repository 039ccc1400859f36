import { domainRoutes } from '../domains/routes'
import { readJson } from '../http/body'
import { etagOf, isUnchanged, readExpectation } from '../http/conditions'
import { readListQuery } from '../http/query'
import { empty, errorResponse, json } from '../http/respond'
import type { Routes } from '../http/router'
import { readRevisionNumber, revisionNotFound, tenantNotFound } from '../http/tenants'
import { previewRoutes } from '../previews/server/routes'
import { messageOf } from '../shared/errors'
import { warn } from '../shared/log'
import { revisionJson, tenantResponse, withoutRevisionFields } from './documents'
import { putAsEditor, restoreAsEditor } from './editor-access'
import type { ApiContext, ApiRoute } from './options'

const listTenants: ApiRoute = async ({ request, caller, store }) => {
  const query = readListQuery(request)
  const { tenants, total } = await store.list({
    ...query,
    among: caller.role === 'editor' ? caller.tenantIds : undefined,
  })
  return json({ tenants: tenants.map(revisionJson), total, limit: query.limit, offset: query.offset })
}

const getTenant: ApiRoute = async ({ request, id, store }) => {
  const current = await store.get(id)
  if (!current) throw tenantNotFound(id)
  if (isUnchanged(request, current.revision)) return empty(304, { etag: etagOf(current.revision) })
  return tenantResponse(current)
}

/** The write has succeeded whatever happens here, and what the host misses stays due. */
async function tellHost({ options, id }: ApiContext): Promise<void> {
  await options.domains?.sync(id).catch((error: unknown) => warn(`Cannot tell the host. ${messageOf(error)}`))
}

const putTenant: ApiRoute = async (context) => {
  const { request, caller, id, store, rules, mountPath } = context
  const options = { author: caller.name, expect: readExpectation(request) }
  const body = withoutRevisionFields(await readJson(request))
  const saved =
    caller.role === 'editor'
      ? await putAsEditor(store, id, body, rules, options)
      : await store.put(id, body, options)
  await tellHost(context)
  return tenantResponse(saved, saved.created ? `${mountPath}/${id}` : undefined)
}

const deleteTenant: ApiRoute = async (context) => {
  const { request, caller, id, store } = context
  if (caller.role === 'editor') return errorResponse('forbidden', 'Only an operator may delete a tenant.')
  await store.delete(id, { expect: readExpectation(request) })
  await tellHost(context)
  return empty(204)
}

const listRevisions: ApiRoute = async ({ request, id, store }) => {
  const { limit, offset } = readListQuery(request)
  const { revisions, total } = await store.historyAsWritten(id, { limit, offset })
  if (!total) throw tenantNotFound(id)
  return json({ revisions: revisions.map(revisionJson), total, limit, offset })
}

const getRevision: ApiRoute = async ({ id, params, store }) => {
  const found = await store.get(id, readRevisionNumber(id, params.revision!))
  if (!found) throw revisionNotFound(id, params.revision!)
  return json(revisionJson(found))
}

const restoreRevision: ApiRoute = async ({ request, caller, id, params, store, rules }) => {
  const options = { author: caller.name, expect: readExpectation(request) }
  const revision = readRevisionNumber(id, params.revision!)
  return tenantResponse(
    await (caller.role === 'editor'
      ? restoreAsEditor(store, { id, revision }, rules, options)
      : store.restore(id, revision, options)),
  )
}

/** An editor reaches a path with `:id` only for their own tenants. */
export const ROUTES: Routes<ApiRoute> = {
  '/': { GET: listTenants },
  '/:id': { GET: getTenant, PUT: putTenant, DELETE: deleteTenant },
  '/:id/revisions': { GET: listRevisions },
  '/:id/revisions/:revision': { GET: getRevision },
  '/:id/revisions/:revision/restore': { POST: restoreRevision },
  ...previewRoutes('/:id', ({ id, caller }: ApiContext) => ({ id, author: caller.name })),
  ...domainRoutes('/:id', ({ options, id, caller }: ApiContext) => ({
    domains: options.domains,
    id,
    actor: { author: caller.name, isOperator: caller.role === 'operator' },
  })),
}
