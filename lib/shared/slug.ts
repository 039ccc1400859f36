/** Latin letters that are not a plain letter with a mark on it. */
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ŋ: 'n',
  ŧ: 't',
  ə: 'e',
}

/** In lower case, with Latin letters as `a` to `z` and no apostrophes. Other scripts stay. */
export function toPlainLetters(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’ʼ]/gu, '')
    .replace(/\p{sc=Latin}/gu, (letter) => SPELLINGS[letter] ?? letter)
}

/** Such as `strasse-ol-lodz` for "Straße Øl Łódź". */
export function toSlug(text: string, maxLength: number): string {
  const words = toPlainLetters(text).match(/[a-z\d]+/g) ?? []
  return words.join('-').slice(0, maxLength).replace(/-$/, '')
}
