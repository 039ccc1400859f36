import { mainColors } from './colors'
import { invalidFile } from './errors'
import { checkPixels, rasterFormat, toStoredPng } from './raster'
import { RENDER_SIZE, renderSvg } from './svg/render'
import { sanitizeSvg, writeSvg } from './svg/sanitize'
import { fitted } from './svg/size'

interface Logo {
  type: string
  bytes: Buffer
  colors: string[]
}

async function readRaster(upload: Buffer): Promise<Logo> {
  const bytes = await toStoredPng(upload)
  const colors = await mainColors(bytes)
  if (!colors.length) throw invalidFile('The image is wholly transparent.')
  return { type: 'image/png', bytes, colors }
}

async function readSvg(upload: Buffer): Promise<Logo> {
  const { root, images } = sanitizeSvg(upload)
  await checkPixels(images, 'What the SVG embeds is')
  const colors = await mainColors(await renderSvg(writeSvg(fitted(root, RENDER_SIZE))))
  if (!colors.length)
    throw invalidFile(
      'The SVG draws nothing once scripts and links to other files are removed. Embed its images.',
    )
  return { type: 'image/svg+xml', bytes: Buffer.from(writeSvg(root)), colors }
}

/** What to store for an upload, which is judged by its content alone. */
export async function readLogo(upload: Buffer): Promise<Logo> {
  if (!upload.length) throw invalidFile('The file is empty.')
  return rasterFormat(upload) ? readRaster(upload) : readSvg(upload)
}
