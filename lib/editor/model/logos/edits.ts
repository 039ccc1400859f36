import type { Scheme } from 'next-tincture'
import type { Logo } from '../../../tokens/css'
import { type Design, withBrand } from '../design'

/** The three images that a logo may have. */
export type LogoSlot = Scheme | 'icon'

export interface LogoFile {
  path: string
  aspectRatio?: number
}

function withLogo(design: Design, fields: Partial<Logo>): Design {
  const { light, plate, ...rest } = { ...design.brand.logo, ...fields }
  const logo = light ? { light, ...rest, plate: plate?.light || plate?.dark ? plate : undefined } : undefined
  return withBrand(design, { logo })
}

export function setPlate(design: Design, scheme: Scheme, color: string | undefined): Design {
  return withLogo(design, { plate: { ...design.brand.logo?.plate, [scheme]: color } })
}

/** A plate was chosen for the image that stood on it, and goes with that image. */
export function setLogo(design: Design, slot: LogoSlot, { path, aspectRatio }: LogoFile): Design {
  const { logo } = design.brand
  if (slot === 'icon') return withLogo(design, { icon: path })
  if (slot === 'light')
    return withLogo(design, { light: path, aspectRatio, plate: logo?.dark ? { dark: logo.plate?.dark } : {} })
  // A brand cannot have only a dark logo, so a lone one serves both schemes.
  return setPlate(
    withLogo(design, { ...(!logo && { light: path, aspectRatio }), dark: path }),
    'dark',
    undefined,
  )
}

/** The old logo's dark version and icon go with it. */
export function replaceLogo(design: Design, file: LogoFile): Design {
  const { light, dark } = design.brand.logo ?? {}
  // A dark logo that was uploaded first has only stood in for this one.
  const isFirst = light === dark || light === file.path
  return setLogo(isFirst ? design : withBrand(design, { logo: undefined }), 'light', file)
}

/** Removing the light logo moves the dark one there, with `darkAspectRatio` if that is known. */
export function removeLogo(design: Design, slot: LogoSlot, darkAspectRatio?: number): Design {
  const { dark, plate } = design.brand.logo ?? {}
  if (slot === 'icon') return withLogo(design, { icon: undefined })
  if (slot === 'dark') return setPlate(withLogo(design, { dark: undefined }), 'dark', undefined)
  return withLogo(design, {
    light: dark,
    dark: undefined,
    aspectRatio: darkAspectRatio,
    plate: { dark: plate?.dark },
  })
}

/** Puts a recoloured version of `original` in a slot, unless that image has been replaced meanwhile. */
export function applyVersion(design: Design, slot: LogoSlot, original: string, version: LogoFile): Design {
  const { logo } = design.brand
  if (!logo || (logo[slot] ?? logo.light) !== original) return design
  // Dark themes go on showing the original.
  return setLogo(slot === 'light' ? withLogo(design, { dark: logo.dark ?? original }) : design, slot, version)
}
