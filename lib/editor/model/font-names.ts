import type { ResolvedBrand } from 'next-tincture'

export type FontFile = NonNullable<ResolvedBrand['fonts']>[number]

/** Fonts load for the whole page, where two revisions, or the studio itself, may use one name for different files. */
export function aliasOf(family: string, fonts: FontFile[]): string {
  const files = fonts.filter((font) => font.family === family).map(({ src }) => src)
  return `preview${files.join('').replace(/\W/g, '-')}`
}

/** Whether one item of a font stack is this family. */
export function namesFamily(item: string, family: string): boolean {
  return item.replace(/["']/g, '').trim().toLowerCase() === family.toLowerCase()
}

export function withAliases(stack: string, fonts: FontFile[]): string {
  return stack
    .split(',')
    .map((item) => {
      const font = fonts.find(({ family }) => namesFamily(item, family))
      return font ? aliasOf(font.family, fonts) : item
    })
    .join(',')
}
