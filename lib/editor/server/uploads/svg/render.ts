import { drawImage } from '../../../../shared/draw-image'
import { flattenSvg } from '../../../../svg/flatten'
import { invalidLogo, logoTooLarge } from '../logo-messages'

/** The longer side of the PNG, which is that of the largest icon. */
export const RENDER_SIZE = 512

/** A sanitised SVG as a PNG. */
export async function renderSvg(svg: string, seconds?: number): Promise<Buffer> {
  const drawing = await drawImage(flattenSvg(svg, 'light'), {
    width: RENDER_SIZE,
    height: RENDER_SIZE,
    seconds,
  })
  if ('png' in drawing) return drawing.png
  if (drawing.failure === 'too-slow') throw logoTooLarge('svg-too-slow')
  if (drawing.failure === 'unreadable') throw invalidLogo('svg-undrawable')
  throw new Error(
    `Drawing an SVG needs "sharp", which cannot be loaded from ${process.cwd()}. Run: npm install sharp`,
  )
}
