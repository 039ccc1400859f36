import { withCatalogFonts } from '../../brand/fonts/catalog'
import { assetReaderOf } from '../../http/assets'
import { findStore } from '../../http/tenants'
import { fingerprint } from '../../shared/fingerprint'
import { createLru } from '../../shared/lru'
import { mapValues, getOwn } from '../../shared/objects'
import { TenantUnavailableError } from '../../tenant/cache'
import { readHost } from '../../tenant/host'
import type { ResolvedTenant } from '../../tenant/tenant'
import { findById, getResolvedConfig, type Theming } from '../../tenant/theming'
import { brandCss } from '../../tokens/css'
import { cssString } from '../../tokens/css-value'
import { offeredThemes } from '../../tokens/offered'
import { SCHEMES } from '../../tokens/schema'
import { createStylesheetHandler } from '../modes/linked/serve-stylesheet'
import { STYLESHEET_FILE } from '../modes/linked/stylesheet'
import { PALETTE_FILE, servePaletteCss } from '../palettes/styles'
import { findRequestDraft } from '../previews/cookie'
import { isForPreview, markAsPreview } from '../previews/protocol'
import { isPreviewFile, servePreviewFile } from '../previews/static-pages'
import { VARIES_BY_QUERY } from '../protocol'
import { readRequestContext, type RequestContext } from '../server/request-context'
import { getTenantStyles } from '../tenant-styles'
import { readIconArt } from './icon-art'
import { svgIcon } from './icons'
import { type LogoOptions, logoPng } from './logo'
import { manifestJson } from './manifest'
import { pngIcon } from './png-icon'
import { brandFilesQuery } from './version'

interface FileRequest extends LogoOptions {
  tenant: ResolvedTenant
  /** Names the tenant and the version of its files. */
  query: string
  origin: string
  /** With `stylesheet.accent`, the CSS that the app's own pages get. */
  recoloredCss?: string
}

type Content = string | ArrayBuffer
type BrandFile = [type: string, write: (fileRequest: FileRequest) => Content | Promise<Content | undefined>]

const PNG_SIZES = [48, 180, 192, 512]
const drawnPngs = createLru<ArrayBuffer>(8e6)

/** With whole URLs, since the readers are on other origins. */
function brandJson({ tenant: { id, name, defaultTheme, ...tenant }, origin }: FileRequest): string {
  const { palettes, ...brand } = tenant.brand
  const absolute = (url: string): string => (url.startsWith('/') ? origin + url : url)
  const fonts = brand.fonts?.map((font) => ({ ...font, src: absolute(font.src) }))
  const logo =
    brand.logo &&
    mapValues({ ...brand.logo }, (value) => (typeof value === 'string' ? absolute(value) : value))
  const withPaths = brandCss(brand, { defaultTheme }) + (brand.css ?? '')
  const css = withPaths.replaceAll('url("/', () => `url(${cssString(`${origin}/`).slice(0, -1)}`)
  return JSON.stringify({ id, name, defaultTheme, ...brand, themes: offeredThemes(brand), logo, fonts, css })
}

/** A PNG that is drawn once for each version of a tenant. */
function pngFile(
  name: string,
  draw: (fileRequest: FileRequest) => Promise<ArrayBuffer | undefined>,
): [string, BrandFile] {
  async function write(fileRequest: FileRequest): Promise<ArrayBuffer | undefined> {
    const key = name + fileRequest.query
    const png = drawnPngs.get(key) ?? (await draw(fileRequest))
    if (png) drawnPngs.set(key, png, png.byteLength)
    return png
  }
  return [name, ['image/png', write]]
}

const FILES: Record<string, BrandFile> = {
  'theme.css': [
    'text/css; charset=utf-8',
    ({ tenant, recoloredCss }) =>
      recoloredCss ??
      brandCss(tenant.brand, { defaultTheme: tenant.defaultTheme }) + (tenant.brand.css ?? ''),
  ],
  'brand.json': ['application/json', brandJson],
  'manifest.webmanifest': ['application/manifest+json', ({ tenant, query }) => manifestJson(tenant, query)],
  'icon.svg': [
    'image/svg+xml',
    async ({ tenant, readAsset }) => svgIcon(tenant, await readIconArt(tenant.brand.logo, { readAsset })),
  ],
  ...Object.fromEntries([
    ...PNG_SIZES.map((size) =>
      pngFile(`icon-${size}.png`, async ({ tenant, readAsset }) =>
        pngIcon(tenant, size, await readIconArt(tenant.brand.logo, { readAsset })),
      ),
    ),
    ...SCHEMES.map((scheme) =>
      pngFile(
        `logo-${scheme}.png`,
        async ({ tenant, readAsset }) => (await logoPng(tenant.brand.logo, scheme, { readAsset }))?.png,
      ),
    ),
  ]),
}

/** Taken from the content, which also depends on the release, the config and the logo's file. */
function etagOf(content: Content): string {
  return `"${fingerprint(typeof content === 'string' ? content : Buffer.from(content).toString('latin1'))}"`
}

function refuse(status: number, message: string): Response {
  return new Response(message, {
    status,
    headers: { 'cache-control': 'no-store', 'access-control-allow-origin': '*' },
  })
}

/** The `GET` of a `[file]` route that serves each tenant's brand as CSS and JSON, with its manifest, icons and logo. */
export function createBrandHandler(
  theming: Theming,
  options: LogoOptions = {},
): (request: Request) => Promise<Response> {
  const config = getResolvedConfig(theming)
  const store = findStore(config)
  const readAsset = options.readAsset ?? (store && assetReaderOf(store))

  const serveStylesheet = config.inlineCss ? undefined : createStylesheetHandler(config, { readAsset })

  async function findTenant(query: URLSearchParams): Promise<RequestContext> {
    const context = await readRequestContext(config)
    // A host that names a tenant serves that one alone, whatever the query says.
    const id = readHost(context.host, config).kind === 'platform' && query.get('tenant')
    return id ? { ...context, tenant: await findById(config, id), byHost: true } : context
  }

  async function serve(request: Request): Promise<Response> {
    const { pathname, searchParams } = new URL(request.url)
    const name = pathname.split('/').findLast(Boolean) ?? ''
    if (serveStylesheet && name === STYLESHEET_FILE) return serveStylesheet(request, findTenant(searchParams))

    const context = await findTenant(searchParams)
    if (serveStylesheet && isPreviewFile(name))
      return servePreviewFile(config, name, request, context, { readAsset })
    const file = getOwn(FILES, name)
    if (!file && name !== PALETTE_FILE)
      return refuse(404, `No such file. There are ${Object.keys(FILES).join(', ')}.`)
    if (!context.tenant) return refuse(404, 'No such tenant.')
    const draft = isForPreview(request) && (await findRequestDraft(config, context.tenant, request.headers))
    const tenant = draft || context.tenant
    if (!file) return servePaletteCss(config, tenant, request)

    const [type, write] = file
    const origin = `${context.protocol}//${context.host}`
    const content = await write({
      readAsset,
      tenant: { ...tenant, brand: withCatalogFonts(tenant.brand, config) },
      query: brandFilesQuery(config, tenant),
      origin,
      recoloredCss: config.stylesheet?.accent && getTenantStyles(config, tenant).css,
    })
    if (content === undefined) return refuse(404, 'This tenant has no logo that the server can read.')
    const headers = {
      'content-type': type,
      etag: etagOf(content),
      'cache-control': context.byHost
        ? 'public, max-age=60, stale-while-revalidate=600'
        : 'private, no-cache',
      ...VARIES_BY_QUERY,
      'access-control-allow-origin': '*',
      'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
    }
    if (request.headers.get('if-none-match')?.includes(headers.etag))
      return new Response(null, { status: 304, headers })
    return new Response(content, { headers })
  }

  return async (request) => {
    const response = await serve(request).catch((error: unknown) => {
      if (error instanceof TenantUnavailableError) return refuse(503, 'The tenant cannot be loaded just now.')
      throw error
    })
    return isForPreview(request) ? markAsPreview(response) : response
  }
}
