import { NextRequest } from 'next/server'
import { PAGE_HEADER, VERSION_HEADER } from '../protocol'
import { getFingerprint } from '../tenant-styles'
import { findTenant, type Visit } from './visit'

/** Tells an open page which tenant its URL has now, for `FollowTenant`. */
export async function answerTenantVersion(visit: Visit): Promise<Response> {
  const { headers, nextUrl } = visit.request
  const page = headers.get(PAGE_HEADER)!.replace(/^\/*/, '/')
  const { tenant } = await findTenant({
    ...visit,
    request: new NextRequest(nextUrl.origin + page, { headers }),
  })
  return new Response(null, {
    status: 204,
    headers: { 'cache-control': 'no-store', ...(tenant && { [VERSION_HEADER]: getFingerprint(tenant) }) },
  })
}
