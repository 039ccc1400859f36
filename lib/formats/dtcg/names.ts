import type { Scheme } from '../../tokens/schema'

const SCHEME_WORDS = new Map<string, Scheme>([
  ['light', 'light'],
  ['day', 'light'],
  ['dark', 'dark'],
  ['night', 'dark'],
])
const FILLER = /^(modes?|themes?|schemes?|tokens?|json|default|colou?rs?|semantic)$/

/** `onPrimary`, `on-primary` and `On Primary` are the same two words. */
export function wordsOf(name: string): string[] {
  return (
    name
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  )
}

export function slug(name: string): string {
  return wordsOf(name).join('-')
}

export function schemeOf(name: string): Scheme | undefined {
  return SCHEME_WORDS.get(wordsOf(name).findLast((word) => SCHEME_WORDS.has(word)) ?? '')
}

/** What a theme's name says beside its scheme: `acme` for "Acme Dark", nothing for "Dark mode". */
export function familyOf(name: string): string {
  return wordsOf(name)
    .filter((word) => !SCHEME_WORDS.has(word) && !FILLER.test(word))
    .join('-')
}
