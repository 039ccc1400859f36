import { isWordmark, logoBox } from '../../brand/logo'
import type { Logo } from '../../tokens/css'
import type { Scheme } from '../../tokens/schema'
import { aspectRatioOf } from './aspect-ratio'
import { toDataUrl } from './data-url'
import { type ReadAsset, readImage, toPlainImage } from './image-file'

export interface LogoOptions {
  /** Reads a logo that is not a file in `public/`, such as one of the store's assets. */
  readAsset?: ReadAsset
}

/** A PNG as a data URL, with its size in pixels. */
export interface LogoImage {
  src: string
  width: number
  height: number
  /** The logo spells the name, which then need not stand beside it. */
  isWordmark: boolean
}

const IMAGE_HEIGHT = 192

/** Held for as long as the tenant stays cached. */
const measured = new WeakMap<Logo, Logo>()

/** The logo with an `aspectRatio`, which is read from its file where the brand records none. */
export async function measureLogo(
  logo: Logo | undefined,
  options: LogoOptions = {},
): Promise<Logo | undefined> {
  if (!logo || logo.aspectRatio) return logo
  if (!measured.has(logo)) {
    // A page is still worth showing while its logo cannot be read.
    const file = await readImage(logo.light, options.readAsset).catch(() => undefined)
    if (!file) return logo
    measured.set(logo, { ...logo, aspectRatio: aspectRatioOf(file) })
  }
  return measured.get(logo)
}

export async function logoPng(
  given: Logo | undefined,
  scheme: Scheme,
  options: LogoOptions,
): Promise<(Omit<LogoImage, 'src'> & { png: ArrayBuffer }) | undefined> {
  const logo = await measureLogo(given, options)
  const file = logo && (await readImage(logo[scheme] ?? logo.light, options.readAsset))
  const src = file && (await toPlainImage(file, scheme))
  if (!logo || !src) return

  const { ImageResponse } = await import('next/og')
  const { width, height, padding, radius } = logoBox(logo, IMAGE_HEIGHT)
  const background = logo.plate?.[scheme] ?? 'transparent'
  const art = { width: width - 2 * padding, height: height - 2 * padding }
  const image = new ImageResponse(
    <div style={{ display: 'flex', width, height, padding, background, borderRadius: radius }}>
      <img src={src} alt="" {...art} style={{ objectFit: 'contain' }} />
    </div>,
    { width, height },
  )
  const png = await image.arrayBuffer().catch(() => undefined)
  return png && { png, width, height, isWordmark: isWordmark(logo) }
}

/** The logo for one scheme, on its plate, ready for a social image. Undefined if there is none that can be read. */
export async function getLogoImage(
  logo: Logo | undefined,
  { scheme = 'light', ...options }: LogoOptions & { scheme?: Scheme } = {},
): Promise<LogoImage | undefined> {
  const drawn = await logoPng(logo, scheme, options)
  if (!drawn) return
  const { png, ...shape } = drawn
  return { ...shape, src: toDataUrl({ type: 'image/png', bytes: new Uint8Array(png) }) }
}
