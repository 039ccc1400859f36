import { getLogoImage, getTheme } from 'next-tincture/server'
import { headers } from 'next/headers'
import { ImageResponse } from 'next/og'
import { drawableName } from '@/app/drawable-name'
import { readAsset } from '@/app/services'
import { theming } from '@/theme.config'

export const alt = "The site's logo and name, in its brand's colours"
export const size = { width: 1200, height: 630 }
export const contentType = 'image/png'

export default async function SocialImage(): Promise<ImageResponse> {
  const theme = await getTheme(theming)
  const tokens = theme.tokensOf(theme.tenant.brand.scheme ?? 'light', { srgb: true })
  const { id, name, brand } = theme.tenant
  const logo = await getLogoImage(brand.logo, { scheme: brand.scheme, readAsset })
  const title = drawableName(name) ?? id
  const { host } = theming.readHost(await headers())
  const onBrandColor = { background: tokens.primary, color: tokens['primary-foreground'] }
  // The logo was made for the theme's background, so that is what it stands on.
  return new ImageResponse(
    <div tw="flex h-full w-full flex-col p-12" style={onBrandColor}>
      <div
        tw="flex flex-1 items-center rounded-3xl px-16"
        style={{ background: tokens.background, color: tokens.foreground }}
      >
        {logo ? (
          <img
            src={logo.src}
            alt=""
            width={Math.min(logo.width, 976)}
            height={logo.height}
            style={{ objectFit: 'contain' }}
          />
        ) : (
          <div tw="flex h-48 w-48 items-center justify-center rounded-3xl text-9xl" style={onBrandColor}>
            {title[0]!.toUpperCase()}
          </div>
        )}
        {!logo?.isWordmark && (
          <div
            tw="ml-12 flex-1"
            style={{ display: 'block', fontSize: title.length > 10 ? 64 : 120, lineClamp: 3 }}
          >
            {title}
          </div>
        )}
      </div>
      <div tw="flex px-16 pt-12 text-4xl">{host.replace(/:\d+$/, '')}</div>
    </div>,
    // Next's default lets a cache keep the image, which would then outlive a publish.
    { ...size, headers: { 'cache-control': 'private, no-cache' } },
  )
}
