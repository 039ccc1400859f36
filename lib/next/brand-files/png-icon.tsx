import type { ResolvedTenant } from '../../tenant/tenant'
import type { IconArt } from './icon-art'
import { hexToken, initialOf } from './icons'
import { toPlainImage } from './image-file'

/** An opaque square with its art inside the middle 60%, which every system's icon mask keeps. */
export async function pngIcon(tenant: ResolvedTenant, size: number, art?: IconArt): Promise<ArrayBuffer> {
  const { ImageResponse } = await import('next/og')
  const { scheme = 'light' } = tenant.brand
  const { file, plate } = art?.[scheme] ?? {}
  const logo = file && (await toPlainImage(file, scheme))
  const side = Math.round(size * (size < 100 ? 0.85 : 0.6))
  const style = {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'center',
    width: size,
    height: size,
    fontSize: side,
    color: hexToken(tenant.brand, 'light', 'primary-foreground'),
    background: (logo && plate) || hexToken(tenant.brand, 'light', logo ? 'background' : 'primary'),
  }
  // For a letter outside its bundled font, the renderer would fetch one from the web.
  const content = logo ? (
    <img src={logo} alt="" width={side} height={side} style={{ objectFit: 'contain' }} />
  ) : (
    initialOf(tenant, /^[a-z\d]/i)
  )
  const image = new ImageResponse(<div style={style}>{content}</div>, { width: size, height: size })
  return logo ? image.arrayBuffer().catch(() => pngIcon(tenant, size)) : image.arrayBuffer()
}
