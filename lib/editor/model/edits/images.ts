import type { Schema, Scheme } from 'next-tincture'
import { settableEntries } from '../../../tokens/optional'
import { SCHEMES } from '../../../tokens/schema'
import { type Design, flattenTokens, withBrand } from '../design'
import { resetToken, setForAll, setForTheme, sourceOf } from './tokens'

/** The names of a schema's image tokens. */
export const listImages = ({ entries }: Schema): string[] =>
  [...entries].flatMap(([name, { token }]) => (token.type === 'url' ? name : []))

const sharedImage = ({ brand }: Design, name: string): string | undefined => flattenTokens(brand.tokens)[name]

/** The light version is set for all themes, so that it stands in for a missing dark one. */
export function hasOwnImage(design: Design, name: string, scheme: Scheme): boolean {
  const source = sourceOf(design, name, scheme)
  return scheme === 'light' ? source !== 'derived' : source === 'theme'
}

export function removeImage(design: Design, name: string, scheme: Scheme): Design {
  return hasOwnImage(design, name, scheme) ? resetToken(design, name, scheme) : design
}

export function setImage(design: Design, name: string, scheme: Scheme, path: string): Design {
  if (scheme === 'dark') return setForTheme(design, name, path, 'dark')
  const cleared = removeImage(design, name, 'light')
  return withBrand(cleared, { tokens: { ...flattenTokens(cleared.brand.tokens), [name]: path } })
}

/** A new design with the images of the one before it, in place of its own. */
export function keepImages(before: Design, after: Design, schema: Schema): Design {
  let design = after
  for (const name of listImages({ ...schema, entries: settableEntries(schema) })) {
    const own = (theme: Scheme): string | undefined =>
      flattenTokens(before.brand.themes?.[theme]?.tokens)[name]
    design = setForAll(design, name, sharedImage(before, name))
    for (const scheme of SCHEMES) if (own(scheme)) design = setForTheme(design, name, own(scheme)!, scheme)
  }
  return design
}
