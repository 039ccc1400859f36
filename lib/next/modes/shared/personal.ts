// What keeps a response from being shared. Each function returns the reason, in words for the log.
import { hasLatePreviewTags } from '../../internals/link-previews'
import { hasFailedPart } from '../../internals/streamed-errors'

const POLICY_HEADER = /content-security-policy(-report-only)?$/

/** For a page's response or a middleware's, which holds the request headers that it forwards under a prefix. */
export function findPersonalHeader(headers: Headers): string | undefined {
  if (headers.has('set-cookie')) return 'it sets a cookie'
  for (const [name, value] of headers)
    if (POLICY_HEADER.test(name) && value.includes("'nonce-")) return 'it has a nonce'
}

export function findPersonalMarkup(html: string, tenantId: string): string | undefined {
  if (/<\w[^<>]* nonce="/.test(html)) return 'it has a nonce'
  if (hasFailedPart(html)) return 'a part of it threw, redirected or was not found'
  if (hasLatePreviewTags(html)) return 'its tags for link previews are outside <head>'
  if (/<html[^>]* data-tenant="([^"]*)"/.exec(html)?.[1] !== tenantId)
    return "its <html> does not have this tenant's data-tenant"
}
