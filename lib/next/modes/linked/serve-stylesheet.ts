import { warn } from '../../../shared/log'
import { quote } from '../../../shared/text'
import { TenantUnavailableError } from '../../../tenant/cache'
import type { TenantMatch } from '../../../tenant/match'
import type { ResolvedTenant } from '../../../tenant/tenant'
import type { ResolvedConfig } from '../../../tenant/theming'
import type { LogoOptions } from '../../brand-files/logo'
import { VARIES_BY_QUERY, VERSION_HEADER } from '../../protocol'
import { type Stylesheet, writeStylesheet } from './stylesheet'

/** The page is blank until the stylesheet comes. A slower load goes on, and fills the cache for the next visitor. */
const LONGEST_WAIT_MS = 1500

type Match = Pick<TenantMatch, 'tenant' | 'byHost'> & { host: string }

/** Nothing, if the source is down or slow. */
async function waitBriefly(match: Promise<Match>): Promise<Match | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const timeout = new Promise<undefined>(
    (resolve) => (timer = setTimeout(() => resolve(undefined), LONGEST_WAIT_MS)),
  )
  try {
    return await Promise.race([match, timeout])
  } catch (error) {
    if (!(error instanceof TenantUnavailableError)) throw error
  } finally {
    clearTimeout(timer)
  }
}

/** Answers the link in a static page. It never fails, since the page has no other colours. */
export function createStylesheetHandler(
  config: ResolvedConfig,
  options: LogoOptions,
): (request: Request, match: Promise<Match>) => Promise<Response> {
  const written = new WeakMap<ResolvedTenant, Promise<Stylesheet>>()
  function getStylesheet(tenant: ResolvedTenant): Promise<Stylesheet> {
    if (!written.has(tenant)) written.set(tenant, writeStylesheet(config, tenant, options))
    return written.get(tenant)!
  }

  return async (request, match) => {
    const found = await waitBriefly(match)
    const { css, version } = await getStylesheet(found?.tenant ?? config.defaultTenant)
    const type = { 'content-type': 'text/css; charset=utf-8' }
    if (!found?.tenant) {
      if (found)
        warn(`${quote(found.host)} names no tenant, so it has the default brand. Is ROOT_DOMAIN right?`)
      return new Response(css, { headers: { ...type, 'cache-control': 'no-store' } })
    }
    const headers = {
      ...type,
      'cache-control': found.byHost ? `public, max-age=${config.revalidate}` : 'private, no-cache',
      ...VARIES_BY_QUERY,
      'access-control-allow-origin': '*',
      etag: `"${version}"`,
      [VERSION_HEADER]: version,
    }
    const isUnchanged = request.headers.get('if-none-match')?.includes(headers.etag)
    return isUnchanged ? new Response(null, { status: 304, headers }) : new Response(css, { headers })
  }
}
