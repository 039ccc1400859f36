/** What the font in `next/og` can draw, of Latin, Cyrillic and punctuation. For anything else it would fetch a font. */
export const DRAWABLE = /^[ -~\u00a0-¬®-ēĖ-īĮ-ķĹ-ľŁ-ňŊ-ōŐ-žƏƠơƯưȘ-țəʼЀ-џҐ-ғẞẠ-ỹ–—‘-‚“-„•…€№™]+$/u

/** A name for a social image, with a letter that cannot be drawn losing its accent. Undefined for another script. */
export function drawableName(name: string): string | undefined {
  const letters = [...name.normalize()].map((letter) =>
    DRAWABLE.test(letter) ? letter : letter.normalize('NFKD').replace(/\p{M}/gu, ''),
  )
  // An emoji is decoration, where a missing letter would misspell the name.
  const text = letters
    .filter((letter) => DRAWABLE.test(letter) || /[\p{L}\p{N}]/u.test(letter))
    .join('')
    .trim()
  return DRAWABLE.test(text) ? text : undefined
}
