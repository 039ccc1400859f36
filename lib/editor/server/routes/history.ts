import { readListQuery } from '../../../http/query'
import { HttpError, json } from '../../../http/respond'
import { readRevisionNumber, revisionNotFound } from '../../../http/tenants'
import { isSameDesign } from '../../model/changes/differences'
import { writeWithinLimits } from '../limits'
import type { History } from '../storage/repository'
import { answerWrite } from './design'
import type { EditorContext, EditorRoute } from './route'

function historyOf({ repository }: EditorContext): History {
  if (repository.history) return repository.history
  throw new HttpError('not-found', 'This app keeps no history.', { code: 'no-history' })
}

export const listRevisions: EditorRoute = async (context) => {
  const { limit, offset } = readListQuery(context.request)
  return json(await historyOf(context).list(context.tenant, { limit, offset }))
}

export const getRevision: EditorRoute = async (context) => {
  const { tenant, params } = context
  const found = await historyOf(context).get(tenant, readRevisionNumber(tenant, params.revision!))
  if (!found) throw revisionNotFound(tenant, params.revision!)
  return json(found)
}

export const restoreRevision: EditorRoute = async (context) => {
  const { tenant, params, repository } = context
  const history = historyOf(context)
  const revision = readRevisionNumber(tenant, params.revision!)
  const found = await history.get(tenant, revision)
  if (!found) throw revisionNotFound(tenant, params.revision!)
  return answerWrite(context, (options) =>
    writeWithinLimits(context, found.design, options, (whole, over) =>
      // A restore also brings back the tokens as they were then derived, but cannot keep a part of what is live.
      isSameDesign(whole, found.design)
        ? history.restore(tenant, revision, over)
        : repository.publish(tenant, whole, over),
    ),
  )
}
