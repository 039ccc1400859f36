import type { Logo } from '../tokens/css'

/** A logo at least twice as wide as high is taken to spell the name, and is too wide for an icon. */
export function isWordmark(logo: Pick<Logo, 'aspectRatio'> | undefined): boolean {
  return (logo?.aspectRatio ?? 1) >= 2
}

/** As a brand records it: rounded, and within the range that it accepts. */
export function toAspectRatio(width: number, height: number): number {
  return Math.min(100, Math.max(0.01, Math.round((100 * width) / height) / 100))
}

/** The room that a logo takes, and the plate's padding and corners within it. */
export interface LogoBox {
  width: number
  height: number
  padding: number
  radius: number
}

/** Beyond this aspect ratio a logo gets lower as it gets longer, so that it does not take over a header. */
const FULL_HEIGHT_RATIO = 3

/** The same in every theme, with or without the plate, so that a switch of theme moves nothing. */
export function logoBox({ aspectRatio = 1, plate }: Logo, height: number): LogoBox {
  const padding = plate?.light || plate?.dark ? height / 8 : 0
  const shownRatio = Math.min(aspectRatio, Math.sqrt(FULL_HEIGHT_RATIO * aspectRatio))
  const width = Math.ceil((height - 2 * padding) * shownRatio + 2 * padding)
  return { width, height, padding, radius: height * 0.1875 }
}

/** The letter of the monogram that stands for a missing logo. */
export function initialOf(name: string): string | undefined {
  return (name.match(/[\p{L}\p{N}]/u)?.[0] ?? [...name][0])?.toUpperCase()
}
