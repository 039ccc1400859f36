import type { ResolvedTenant } from '../../tenant/tenant'
import { BASE_PATH } from '../internals/base-path'
import { hexToken } from './icons'

/** `query` goes on the URL of each icon. */
export function manifestJson(tenant: ResolvedTenant, query: string): string {
  const scheme = tenant.brand.themes[tenant.defaultTheme]?.scheme ?? 'light'
  const color = hexToken(tenant.brand, scheme, 'background')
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
