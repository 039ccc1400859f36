import { createBrandHandler } from 'next-tincture/server'
import { readAsset } from '@/app/services'
import { withSvgAsPng } from '@/lib/editor/server/uploads/svg/as-png'
import { theming } from '@/theme.config'

const serveFile = createBrandHandler(theming, { readAsset })
const servePngIcon = createBrandHandler(theming, { readAsset: withSvgAsPng(readAsset) })

export function GET(request: Request): Promise<Response> {
  return new URL(request.url).pathname.endsWith('.png') ? servePngIcon(request) : serveFile(request)
}
