import { escapeMarkup } from '../../shared/escape'
import { warn } from '../../shared/log'
import { hostnameOf, isWithin, readHost } from '../../tenant/host'
import type { ResolvedConfig } from '../../tenant/theming'
import { brandCss } from '../../tokens/css'

const STYLE =
  'body{font:1rem/1.5 system-ui,sans-serif;max-width:32rem;margin:30vh auto;padding:0 1.5rem;overflow-wrap:anywhere}a{color:var(--link,LinkText)}'

export function errorPage(
  { defaultTenant }: ResolvedConfig,
  status: number,
  title: string,
  text: string,
  homeHost?: string,
): Response {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>`
  const home = homeHost && escapeMarkup(homeHost)
  const link = home ? `<p><a href="//${home}/">Go to ${home}</a></p>` : ''
  const html =
    `<!doctype html><html lang="en"><head>${head}<style>${brandCss(defaultTenant.brand)}${STYLE}</style></head>` +
    `<body><main><h1>${title}</h1><p>${escapeMarkup(text)}</p>${link}</main></body></html>`
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'",
    ...(status === 503 && { 'retry-after': '5' }),
  }
  return new Response(html, { status, headers })
}

export function unknownTenantPage(config: ResolvedConfig, host: string): Response {
  const hostname = hostnameOf(host).slice(0, 253)
  if (readHost(host, config).kind === 'domain') {
    warn(
      `${hostname} is no tenant's domain and is not under ${config.rootDomains.join(' or ')}. ` +
        'If it should be, add it to rootDomain in the config, or with no such option to ROOT_DOMAIN. ' +
        "To serve other hosts as they are, set fallback: { tenant: 'default' }. Behind a proxy, see TRUST_PROXY.",
    )
  }
  const root = config.rootDomains.find((domain) => isWithin(hostname, domain)) ?? config.rootDomains[0]
  // The root itself gets this page where a path or a header names an unknown tenant, and its front page may too.
  const home = root && root !== hostname ? root + (/:\d{1,5}$/.exec(host)?.[0] ?? '') : undefined
  return errorPage(config, 404, 'No site here', `There is no site at this address on ${hostname}.`, home)
}

/** For a fault in how the server is run, which its operator must see at once. */
export function misconfiguredPage(config: ResolvedConfig, status: number, message: string): Response {
  warn(message)
  return errorPage(config, status, 'This server is set up wrongly', message)
}

export function unavailablePage(config: ResolvedConfig): Response {
  return errorPage(
    config,
    503,
    'Back shortly',
    'This site cannot be loaded just now. Please try again in a moment.',
  )
}
