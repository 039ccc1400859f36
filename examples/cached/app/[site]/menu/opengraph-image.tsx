import { getTheme } from 'next-tincture/server'
import { ImageResponse } from 'next/og'
import { theming } from '../../../theme.config'

export const alt = 'The menu'
export const size = { width: 1200, height: 630 }
export const contentType = 'image/png'

export default async function Image({
  params,
}: {
  params: Promise<{ site: string }>
}): Promise<ImageResponse> {
  const theme = await getTheme(theming, { segment: (await params).site })
  const tokens = theme.tokensOf('light', { srgb: true })
  return new ImageResponse(
    <div
      tw="flex h-full w-full items-end p-20 text-8xl"
      style={{ background: tokens.primary, color: tokens['primary-foreground'] }}
    >
      {`The menu at ${theme.tenant.name}`}
    </div>,
    size,
  )
}
