import type { NextRequest } from 'next/server'
import { readHost } from '../../../tenant/host'
import { withoutFinalSlash, withPath } from '../../middleware/urls'
import type { Incoming } from '../../middleware/visit'
import { readSegment } from './segment'

/** The routes that Next makes of `opengraph-image.tsx` and its like, with any suffix for a group and any id. */
const METADATA_IMAGE = /\/((opengraph|twitter)-image|(apple-)?icon)\d?(-\w{1,6})?(\/[^/]+)?\/?$/

/**
 * Next links to a page's metadata images by their internal path, segment and all. This turns a request for one into a
 * request for its public path. Any fingerprint will do, since social sites keep old links. The image may be shown only
 * if that request then finds `tenantId`.
 */
export function toPublicImageRequest({
  config,
  request,
  host,
}: Incoming): { request: NextRequest; tenantId: string } | undefined {
  const [, text, rest] = /^\/(~[^/]+)(\/.+)/.exec(request.nextUrl.pathname) ?? []
  const segment = text && METADATA_IMAGE.test(rest!) && readSegment(text)
  if (!segment) return
  const { id, inPath } = segment
  const { path, cookie } = config.selection
  const prefix = path && inPath ? `${withoutFinalSlash(path)}/${inPath}` : ''
  const publicRequest = withPath(request, prefix + rest)
  // A `metadataBase` that all tenants share is the root domain, where any visitor may choose one by this cookie.
  if (cookie && readHost(host, config).kind === 'platform') publicRequest.cookies.set(cookie, id)
  return { request: publicRequest, tenantId: id }
}
