/** Every `error` that the API answers with, its status and what it means. */
export const ERRORS = {
  'bad-request': [400, 'The body is not JSON in UTF-8, or a header cannot be used.'],
  unauthorized: [401, 'The request has no valid credentials.'],
  forbidden: [403, 'An editor may not do this, or a sign-in was used from another origin.'],
  'not-found': [404, 'There is no such tenant, revision or host.'],
  'domain-taken': [409, 'Another tenant has one of the domains.'],
  'has-children': [409, 'The tenant to delete is the parent of others.'],
  stale: [412, 'If-Match or If-None-Match does not hold. Nothing was written.'],
  'too-large': [413, 'The tenant is over 256 KB.'],
  invalid: [422, 'Some fields or query values are invalid. `issues` has the path of each.'],
  'too-many': [429, 'The tenant has reached its limit of domains, claims, checks or previews.'],
  corrupt: [500, 'The stored revision cannot be read.'],
  internal: [500, 'Something else failed, and the server logged it.'],
  unavailable: [503, 'The database cannot be used just now.'],
} as const

export type ErrorCode = keyof typeof ERRORS
