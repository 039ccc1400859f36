import sharp from 'sharp'
import { toAspectRatio } from '../../../brand/logo'
import { mainColors } from '../../model/logos/colors'
import type { LogoNote, UploadedLogo } from '../../model/protocol'
import { invalidLogo, logoNote } from './logo-messages'
import { findArtwork, type Pixels, readPixels, withRoomForText } from './pixels'
import { checkEmbeddedImages, decodeRaster, rasterFormat, toStoredPng } from './raster'
import { RENDER_SIZE, renderSvg } from './svg/render'
import { sanitizeSvg, writeSvg } from './svg/sanitize'
import { cropped, fitted } from './svg/size'
import type { SvgNode } from './svg/tree'

interface Logo extends Omit<UploadedLogo, 'path'> {
  type: string
  bytes: Buffer
}

const boxNotes = (hasWhiteBox: boolean): LogoNote[] => (hasWhiteBox ? [logoNote('logo-white-box')] : [])

async function colorsOf(png: Buffer): Promise<string[]> {
  const small = { fit: 'inside', kernel: 'nearest', withoutEnlargement: true } as const
  return mainColors(await readPixels(sharp(png).resize(RENDER_SIZE, RENDER_SIZE, small)))
}

async function readRaster(upload: Buffer): Promise<Logo> {
  const pixels = await decodeRaster(upload)
  const artwork = findArtwork(pixels)
  if (!artwork) throw invalidLogo('logo-transparent')
  const { region, hasWhiteBox } = artwork
  const bytes = await toStoredPng(pixels, region)
  return {
    type: 'image/png',
    bytes,
    colors: await colorsOf(bytes),
    aspectRatio: toAspectRatio(region.width, region.height),
    notes: boxNotes(hasWhiteBox),
  }
}

interface DrawnSvg {
  root: SvgNode
  notes: LogoNote[]
  png: Buffer
  pixels: Pixels
  artwork: NonNullable<ReturnType<typeof findArtwork>>
}

/** Cleans an SVG, and refuses one that then draws nothing or takes too long to. */
export async function drawSvg(upload: Buffer): Promise<DrawnSvg> {
  const { root, images, notes } = sanitizeSvg(upload)
  await checkEmbeddedImages(images)
  const png = await renderSvg(writeSvg(fitted(root, RENDER_SIZE)))
  const pixels = await readPixels(sharp(png))
  const artwork = findArtwork(pixels)
  if (!artwork) throw invalidLogo('svg-blank')
  return { root, notes, png, pixels, artwork }
}

async function readSvg(upload: Buffer): Promise<Logo> {
  const { root, notes, png, pixels, artwork } = await drawSvg(upload)
  const hasText = notes.some(({ code }) => code === 'svg-live-text')
  const region = hasText ? withRoomForText(artwork.region, pixels) : artwork.region
  const trimmed = cropped(root, region, pixels)
  return {
    type: 'image/svg+xml',
    bytes: Buffer.from(writeSvg(trimmed)),
    colors: await colorsOf(png),
    aspectRatio: toAspectRatio(Number(trimmed.attributes.width), Number(trimmed.attributes.height)),
    notes: [...notes, ...boxNotes(artwork.hasWhiteBox)],
  }
}

/** What to store for an upload, which is judged by its content alone. */
export async function readLogo(upload: Buffer): Promise<Logo> {
  if (!upload.length) throw invalidLogo('logo-empty')
  return rasterFormat(upload) ? readRaster(upload) : readSvg(upload)
}
