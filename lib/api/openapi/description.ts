import { type ErrorCode, ERRORS } from '../../http/error-codes'
import { MAX_SEARCH_LENGTH, PAGING } from '../../http/query'
import { ref, revisionNumber, text } from './parts'
import { schemas } from './schemas'

const header = (description: string): object => ({ description, required: true, schema: text })
const etag = { ETag: header('The revision, in quotes.') }
const retryAfter = { 'Retry-After': header('Seconds to wait.') }
const ERROR_HEADERS: Record<number, object> = {
  401: { 'WWW-Authenticate': header('Names the Bearer scheme.') },
  503: retryAfter,
}

const jsonOf = (schema: string): object => ({ 'application/json': { schema: ref(schema) } })

function jsonResponse(description: string, schema: string, headers?: object): object {
  return { description, headers, content: jsonOf(schema) }
}

function errors(...codes: ErrorCode[]): object {
  const meanings = new Map<number, string[]>()
  for (const [status, meaning] of codes.map((code) => ERRORS[code]))
    meanings.set(status, [...(meanings.get(status) ?? []), meaning])
  return Object.fromEntries(
    [...meanings].map(([status, all]) => [
      status,
      jsonResponse(all.join(' Or: '), 'Error', ERROR_HEADERS[status]),
    ]),
  )
}

function parameter(place: string, name: string, description: string, schema: object = text): object {
  return { in: place, name, description, schema, required: place === 'path' }
}

const id = parameter('path', 'id', "The tenant's id.")
const revision = parameter('path', 'revision', "The revision's number.", revisionNumber)
const ifMatch = parameter('header', 'If-Match', 'Write only over one of these ETags, or with `*` over any.')
const paging = [
  parameter('query', 'limit', 'How many to return.', { type: 'integer', ...PAGING.limit }),
  parameter('query', 'offset', 'How many to skip.', { type: 'integer', ...PAGING.offset }),
]

const GUARD: ErrorCode[] = ['unauthorized', 'not-found', 'internal', 'unavailable']
const READ: ErrorCode[] = [...GUARD, 'forbidden']
const WRITE: ErrorCode[] = [...READ, 'bad-request', 'stale']

const tenantPaths = {
  '/api/tenants': {
    get: {
      operationId: 'listTenants',
      summary: 'List tenants by id. An editor sees only their own.',
      parameters: [
        parameter('query', 'search', 'Part of an id, a name or a domain, in any case.', {
          ...text,
          maxLength: MAX_SEARCH_LENGTH,
        }),
        ...paging,
      ],
      responses: {
        200: jsonResponse("Each tenant's current revision.", 'TenantPage'),
        ...errors(...GUARD, 'invalid'),
      },
    },
  },
  '/api/tenants/{id}': {
    parameters: [id],
    get: {
      operationId: 'getTenant',
      summary: 'Read a tenant.',
      parameters: [parameter('header', 'If-None-Match', 'Answer 304 if the tenant has one of these ETags.')],
      responses: {
        200: jsonResponse('The tenant.', 'Tenant', etag),
        304: { description: 'The tenant has not changed.', headers: etag },
        ...errors(...READ, 'corrupt'),
      },
    },
    put: {
      operationId: 'putTenant',
      summary: 'Create a tenant, or replace the whole of it.',
      parameters: [
        ifMatch,
        parameter('header', 'If-None-Match', 'Create, and never replace.', { const: '*' }),
      ],
      requestBody: { required: true, content: jsonOf('TenantInput') },
      responses: {
        200: jsonResponse('Replaced.', 'Tenant', etag),
        201: jsonResponse('Created.', 'Tenant', { ...etag, Location: header("The tenant's path.") }),
        ...errors(...WRITE, 'domain-taken', 'too-large', 'invalid', 'corrupt'),
      },
    },
    delete: {
      operationId: 'deleteTenant',
      summary: 'Delete a tenant with its history and assets.',
      parameters: [ifMatch],
      responses: { 204: { description: 'Deleted.' }, ...errors(...WRITE, 'has-children') },
    },
  },
  '/api/tenants/{id}/revisions': {
    parameters: [id],
    get: {
      operationId: 'listRevisions',
      summary: "List a tenant's revisions, newest first.",
      parameters: paging,
      responses: { 200: jsonResponse('The revisions.', 'RevisionPage'), ...errors(...READ, 'invalid') },
    },
  },
  '/api/tenants/{id}/revisions/{revision}': {
    parameters: [id, revision],
    get: {
      operationId: 'getRevision',
      summary: 'Read one revision.',
      responses: { 200: jsonResponse('The revision.', 'Revision'), ...errors(...READ, 'corrupt') },
    },
  },
  '/api/tenants/{id}/revisions/{revision}/restore': {
    parameters: [id, revision],
    post: {
      operationId: 'restoreRevision',
      summary: "Publish a revision's brand and default theme again. The name and domains stay.",
      parameters: [ifMatch],
      responses: {
        200: jsonResponse('The tenant, at a new revision.', 'Tenant', etag),
        ...errors(...WRITE, 'corrupt'),
      },
    },
  },
}

const domain = parameter('path', 'domain', 'A domain that the tenant has, or has claimed.')
const claim = jsonResponse('The claim.', 'DomainClaim')
const bodyOf = (schema: string): object => ({ required: true, content: jsonOf(schema) })

const domainPaths = {
  '/api/tenants/{id}/domain-claims': {
    parameters: [id],
    get: {
      operationId: 'listDomainClaims',
      summary: "List a tenant's domains and claims, as they were last checked.",
      responses: { 200: jsonResponse('The claims.', 'DomainClaims'), ...errors(...READ) },
    },
    post: {
      operationId: 'claimDomain',
      summary: 'Claim a domain, and get the DNS records to set.',
      requestBody: bodyOf('ClaimInput'),
      responses: {
        200: jsonResponse('The claim that the tenant already had.', 'DomainClaim'),
        201: claim,
        ...errors(...READ, 'bad-request', 'too-large', 'invalid', 'too-many'),
      },
    },
  },
  '/api/tenants/{id}/domain-claims/{domain}': {
    parameters: [id, domain],
    get: {
      operationId: 'getDomainClaim',
      summary: 'Read one claim.',
      responses: { 200: claim, ...errors(...READ) },
    },
    delete: {
      operationId: 'removeDomain',
      summary: 'Remove a claim and its domain.',
      responses: { 204: { description: 'Removed.' }, ...errors(...READ, 'corrupt') },
    },
  },
  '/api/tenants/{id}/domain-claims/{domain}/check': {
    parameters: [id, domain],
    post: {
      operationId: 'checkDomainClaim',
      summary: 'Ask DNS, and give the tenant the domain if its proof is there.',
      responses: { 200: claim, ...errors(...READ, 'too-many', 'corrupt') },
    },
  },
  '/api/tenants/{id}/primary-domain': {
    parameters: [id],
    put: {
      operationId: 'setPrimaryDomain',
      summary: "Redirect the tenant's other hosts to a domain, or with `null` stop.",
      description: 'For an editor, the domain is checked first, and must point here.',
      requestBody: bodyOf('PrimaryDomain'),
      responses: {
        204: { description: 'Set.' },
        ...errors(...READ, 'bad-request', 'too-large', 'invalid', 'too-many', 'corrupt'),
      },
    },
  },
}

const previewPaths = {
  '/api/tenants/{id}/previews': {
    parameters: [id],
    get: {
      operationId: 'listPreviews',
      summary: "List a tenant's previews that have not expired, newest first.",
      responses: { 200: jsonResponse('The previews, without their links.', 'Previews'), ...errors(...READ) },
    },
    post: {
      operationId: 'createPreview',
      summary: "Get a link that shows a brand on the tenant's real site, without publishing it.",
      requestBody: bodyOf('PreviewInput'),
      responses: {
        201: jsonResponse('The link.', 'PreviewLink', {
          Location: header('The path at which to revoke it.'),
        }),
        ...errors(...READ, 'bad-request', 'too-large', 'invalid', 'too-many'),
      },
    },
  },
  '/api/tenants/{id}/previews/{preview}': {
    parameters: [id, parameter('path', 'preview', "The preview's id.")],
    delete: {
      operationId: 'revokePreview',
      summary: 'Revoke a preview, also for those who have it open.',
      responses: { 204: { description: 'Its link no longer works.' }, ...errors(...READ) },
    },
  },
}

function publicGet(operationId: string, summary: string, responses: object, parameters?: object[]): object {
  return { get: { operationId, summary, security: [], parameters, responses } }
}

const fileErrors = {
  404: {
    description: 'There is no such tenant or file. The body is plain text.',
    content: { 'text/plain': {} },
  },
  503: { description: ERRORS.unavailable[1], content: { 'text/plain': {} } },
}

function brandFile(operationId: string, summary: string, content: object): object {
  const headers = { ETag: header('Changes with the brand.') }
  const responses = {
    200: { description: 'The brand. Any origin may read it.', headers, content },
    304: { description: 'The brand has not changed.', headers },
    ...fileErrors,
  }
  return publicGet(operationId, summary, responses, [
    parameter('query', 'tenant', "A tenant's id. Only a host that names no tenant reads it."),
    parameter('header', 'If-None-Match', 'Answer 304 if the brand has this ETag.'),
  ])
}

const ASSET_TYPES = ['image/svg+xml', 'image/png', 'image/jpeg', 'image/webp', 'font/woff2']

const publicPaths = {
  '/api/health': publicGet('getHealth', 'Report whether the database answers.', {
    200: jsonResponse('It answers.', 'Healthy'),
    503: jsonResponse(
      'It does not, or it is damaged. Tenants in the cache are still served.',
      'Unhealthy',
      retryAfter,
    ),
  }),
  '/api/tls': publicGet(
    'checkDomain',
    'Tell a TLS proxy whether a host is served here.',
    { 200: jsonResponse('It is.', 'Host'), ...errors('not-found', 'unavailable') },
    [{ ...parameter('query', 'domain', 'The host that a certificate is wanted for.'), required: true }],
  ),
  '/api/openapi.json': publicGet('getDescription', 'Read this description.', {
    200: { description: 'OpenAPI 3.1.', content: { 'application/json': { schema: { type: 'object' } } } },
  }),
  '/brand/theme.css': brandFile('getBrandCss', "Read the host's brand as CSS.", { 'text/css': {} }),
  '/brand/brand.json': brandFile('getBrandJson', "Read the host's brand as JSON.", jsonOf('PublicBrand')),
  '/assets/{name}': publicGet(
    'getAsset',
    'Read a logo or a font.',
    {
      200: {
        description: 'The file, which never changes.',
        content: Object.fromEntries(ASSET_TYPES.map((type) => [type, {}])),
      },
      ...fileErrors,
    },
    [parameter('path', 'name', "The file's SHA-256 hash and extension.")],
  ),
}

export const description = {
  openapi: '3.1.0',
  info: {
    title: 'Tincture',
    version: '1',
    description:
      '`/api/tenants` and the paths under it are on the root domain only. The rest are on every host.',
  },
  security: [{ operatorToken: [] }, { studioSignIn: [] }],
  paths: { ...tenantPaths, ...domainPaths, ...previewPaths, ...publicPaths },
  components: {
    schemas,
    securitySchemes: {
      operatorToken: { type: 'http', scheme: 'bearer', description: 'The value of `OPERATOR_TOKEN`.' },
      studioSignIn: {
        type: 'apiKey',
        in: 'cookie',
        name: '__Host-tincture-studio',
        description:
          "A studio sign-in, from the studio's own origin. Over plain http the name has no prefix.",
      },
    },
  },
}
