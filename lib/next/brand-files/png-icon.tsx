import type { ResolvedTenant } from '../../tenant/tenant'
import { hexToken, initialOf } from './icons'

/** An opaque square with its art inside the middle 60%, which every system's icon mask keeps. */
export async function pngIcon(tenant: ResolvedTenant, size: number, logo?: string): Promise<ArrayBuffer> {
  const { ImageResponse } = await import('next/og')
  const art = Math.round(size * (size < 100 ? 0.85 : 0.6))
  const style = {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'center',
    width: size,
    height: size,
    fontSize: art,
    color: hexToken(tenant.brand, 'light', 'primary-foreground'),
    background: hexToken(tenant.brand, 'light', logo ? 'background' : 'primary'),
  }
  // For a letter outside its bundled font, the renderer would fetch one from the web.
  const content = logo ? (
    <img src={logo} alt="" width={art} height={art} style={{ objectFit: 'contain' }} />
  ) : (
    initialOf(tenant, /^[a-z\d]/i)
  )
  const image = new ImageResponse(<div style={style}>{content}</div>, { width: size, height: size })
  return logo ? image.arrayBuffer().catch(() => pngIcon(tenant, size)) : image.arrayBuffer()
}
