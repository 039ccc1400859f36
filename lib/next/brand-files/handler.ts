import { TenantUnavailableError } from '../../tenant/cache'
import { readHost } from '../../tenant/host'
import { createLru } from '../../shared/lru'
import type { ResolvedTenant } from '../../tenant/tenant'
import { findById, getResolvedConfig, type Theming } from '../../tenant/theming'
import { brandCss } from '../../tokens/css'
import { mapValues, getOwn } from '../../shared/objects'
import { hexToken, pngIcon, svgIcon } from './icons'
import { embedLogo, type ReadAsset } from './logo'
import { getTenantStyles } from '../tenant-styles'
import { BASE_PATH, readRequestContext } from '../server/request-context'

export interface BrandHandlerOptions {
  /** Reads a logo that is not a file in `public/`, so that icons can be made of it. */
  readAsset?: ReadAsset
}

interface FileRequest extends BrandHandlerOptions {
  tenant: ResolvedTenant
  revision: string
  origin: string
}

type BrandFile = [type: string, write: (fileRequest: FileRequest) => BodyInit | Promise<BodyInit>]

const PNG_SIZES = [48, 180, 192, 512]
const renderedIcons = createLru<ArrayBuffer>(8e6)

/** With whole URLs, since the readers are on other origins. */
function brandJson({ tenant: { id, name, defaultTheme, brand }, origin }: FileRequest): string {
  const absolute = (url: string): string => (url.startsWith('/') ? origin + url : url)
  const fonts = brand.fonts?.map((font) => ({ ...font, src: absolute(font.src) }))
  const logo = brand.logo && mapValues({ ...brand.logo }, absolute)
  const css = brandCss({ ...brand, fonts }, { defaultTheme })
  return JSON.stringify({ id, name, defaultTheme, ...brand, logo, fonts, css })
}

function manifest({ tenant, revision }: FileRequest): string {
  const scheme = tenant.brand.themes[tenant.defaultTheme]?.scheme ?? 'light'
  const color = hexToken(tenant.brand, scheme, 'background')
  const query = `?tenant=${tenant.id}&v=${revision}`
  const png = (size: number, purpose: string): object => ({
    src: `icon-${size}.png${query}`,
    sizes: `${size}x${size}`,
    type: 'image/png',
    purpose,
  })
  return JSON.stringify({
    name: tenant.name,
    short_name: tenant.name,
    start_url: `${BASE_PATH}/`,
    display: 'standalone',
    background_color: color,
    theme_color: hexToken(tenant.brand, scheme, 'primary'),
    icons: [png(192, 'any'), png(512, 'any'), png(512, 'maskable')],
  })
}

async function cachedPng({ tenant, revision, readAsset }: FileRequest, size: number): Promise<ArrayBuffer> {
  const key = `${tenant.id} ${revision} ${size}`
  const png =
    renderedIcons.get(key) ??
    (await pngIcon(tenant, size, (await embedLogo(tenant.brand.logo, readAsset))?.light))
  renderedIcons.set(key, png, png.byteLength)
  return png
}

const FILES: Record<string, BrandFile> = {
  'theme.css': [
    'text/css; charset=utf-8',
    ({ tenant }) => brandCss(tenant.brand, { defaultTheme: tenant.defaultTheme }),
  ],
  'brand.json': ['application/json', brandJson],
  'manifest.webmanifest': ['application/manifest+json', manifest],
  'icon.svg': [
    'image/svg+xml',
    async ({ tenant, readAsset }) => svgIcon(tenant, await embedLogo(tenant.brand.logo, readAsset)),
  ],
  ...Object.fromEntries(
    PNG_SIZES.map((size): [string, BrandFile] => [
      `icon-${size}.png`,
      ['image/png', (fileRequest) => cachedPng(fileRequest, size)],
    ]),
  ),
}

function refuse(status: number, message: string): Response {
  return new Response(message, {
    status,
    headers: { 'cache-control': 'no-store', 'access-control-allow-origin': '*' },
  })
}

/** The `GET` of a `[file]` route that serves each tenant's brand as CSS and JSON, with its manifest and icons. */
export function createBrandHandler(
  theming: Theming,
  options: BrandHandlerOptions = {},
): (request: Request) => Promise<Response> {
  const config = getResolvedConfig(theming)

  async function serve(request: Request): Promise<Response> {
    const context = await readRequestContext(config)
    const { pathname, searchParams } = new URL(request.url)
    const file = getOwn(FILES, pathname.split('/').findLast(Boolean) ?? '')
    if (!file) return refuse(404, `No such file. There are ${Object.keys(FILES).join(', ')}.`)

    // A host that names a tenant serves that one alone, whatever the query says.
    const named = readHost(context.host, config).kind === 'neutral' && searchParams.get('tenant')
    const tenant = named ? await findById(config, named) : context.tenant
    if (!tenant) return refuse(404, 'No such tenant.')

    const [type, write] = file
    const { revision } = getTenantStyles(config, tenant)
    const headers = {
      'content-type': type,
      etag: `"${revision}"`,
      'cache-control':
        named || context.byHost ? 'public, max-age=60, stale-while-revalidate=600' : 'private, no-cache',
      'access-control-allow-origin': '*',
      'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
    }
    if (request.headers.get('if-none-match')?.includes(headers.etag))
      return new Response(null, { status: 304, headers })
    return new Response(
      await write({ ...options, tenant, revision, origin: `${context.protocol}//${context.host}` }),
      { headers },
    )
  }

  return (request) =>
    serve(request).catch((error: unknown) => {
      if (error instanceof TenantUnavailableError) return refuse(503, 'The tenant cannot be loaded just now.')
      throw error
    })
}
