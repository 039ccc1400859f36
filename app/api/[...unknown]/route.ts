import { errorResponse } from '@/lib/http/respond'

// The middleware skips `/api`, so the site's 404 page could not be rendered here for a host that is no tenant's.
const notFound = (): Response => errorResponse('not-found', 'The API has no such route.')

export {
  notFound as DELETE,
  notFound as GET,
  notFound as OPTIONS,
  notFound as PATCH,
  notFound as POST,
  notFound as PUT,
}
