import * as v from 'valibot'
import { readJsonFields } from '../http/body'
import type { ErrorCode } from '../http/error-codes'
import { empty, errorResponse, HttpError, json } from '../http/respond'
import type { Routes } from '../http/router'
import { mapValues } from '../shared/objects'
import type { Domains } from './domains'
import { DomainError, type DomainErrorCode } from './errors'
import type { Actor, ClaimList } from './types'

interface DomainRequest {
  request: Request
  params: Record<string, string>
  domains: Domains
  /** A tenant that the caller may edit. */
  id: string
  actor: Actor
}

type DomainRoute = (context: DomainRequest) => Promise<Response>

const ROUTES: Routes<DomainRoute> = {
  '/domain-claims': {
    GET: async ({ domains, id, actor }) =>
      json({ claims: await domains.list(id, actor), isOperator: !!actor.isOperator } satisfies ClaimList),
    async POST({ request, domains, id, actor }) {
      const { domain, move = true } = await readJsonFields(request, {
        domain: v.string(),
        move: v.optional(v.boolean()),
      })
      const { created, ...claim } = await domains.claim(id, domain, { ...actor, move })
      return json(claim, created ? 201 : 200)
    },
  },
  '/domain-claims/:domain': {
    GET: async ({ domains, id, params }) => json(await domains.get(id, params.domain!)),
    DELETE: ({ domains, id, params, actor }) =>
      domains.remove(id, params.domain!, actor).then(() => empty(204)),
  },
  '/domain-claims/:domain/check': {
    POST: async ({ domains, id, params, actor }) => json(await domains.check(id, params.domain!, actor)),
  },
  '/primary-domain': {
    async PUT({ request, domains, id, actor }) {
      const { domain } = await readJsonFields(request, { domain: v.nullable(v.string()) })
      await domains.setPrimary(id, domain, actor)
      return empty(204)
    },
  },
}

/** The rest are `invalid`. */
const KINDS: Partial<Record<DomainErrorCode, ErrorCode>> = {
  'no-claim': 'not-found',
  'set-by-operator': 'forbidden',
  'not-in-plan': 'forbidden',
  locked: 'forbidden',
  'too-many-claims': 'too-many',
  'too-many-domains': 'too-many',
  'too-many-checks': 'too-many',
}

function answerError(error: unknown): Response {
  if (!(error instanceof DomainError)) throw error
  const { code, message, data } = error
  const kind = KINDS[code] ?? 'invalid'
  const issues = kind === 'invalid' ? [{ path: 'domain', message }] : undefined
  const response = errorResponse(kind, message, { code, data, issues })
  if (data.seconds) response.headers.set('retry-after', String(data.seconds))
  return response
}

/** The routes under `prefix` in a handler's table. `describe` reads that handler's own context. */
export function domainRoutes<Context extends Pick<DomainRequest, 'request' | 'params'>>(
  prefix: string,
  describe: (context: Context) => { domains?: Domains; id: string; actor: Actor },
): Routes<(context: Context) => Promise<Response>> {
  const adapt = (route?: DomainRoute) => async (context: Context) => {
    const { domains, id, actor } = describe(context)
    if (!domains)
      throw new HttpError('not-found', 'This handler was not given "domains", from createDomains().')
    return route!({ request: context.request, params: context.params, domains, id, actor }).catch(answerError)
  }
  return Object.fromEntries(
    Object.entries(ROUTES).map(([path, routes]) => [prefix + path, mapValues(routes, adapt)]),
  )
}
