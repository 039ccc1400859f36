import type { CSSToken } from '@csstools/css-tokenizer'

/** Why custom CSS is refused, by code. The editor's labels start from these. */
export const CSS_ERRORS = {
  'css-too-large': 'The CSS is over the limit of {text} KB.',
  'css-too-deep': 'Brackets are nested more than {text} deep.',
  'css-unclosed': '{text} is never closed.',
  'css-unexpected': 'Unexpected {text}.',
  'css-html': 'This is HTML. Write only CSS, without <style> or other tags.',
  'css-line-comment': 'CSS has no // comments. Write /* … */.',
  'css-not-a-rule': 'Expected a selector and its { … }, not {text}.',
  'css-not-a-declaration': 'Expected "property: value", not {text}.',
  'css-semicolon': 'A semicolon is missing after the value of {text}.',
  'css-import': '@import is not allowed, since it loads another file. Paste its rules instead.',
  'css-at-rule': '{text} is not allowed.',
  'css-bad-url': 'This url() cannot be read. Write the address of an upload, in quotes.',
  'css-address': '{text} is not one of your uploads, and nothing else may be loaded. Upload the file.',
  'css-indirect': '{text} is not allowed here, since it could load a file from elsewhere.',
}

export interface CssFault {
  code: keyof typeof CSS_ERRORS
  /** From 1. Absent for a fault of the whole text. */
  line?: number
  /** What the message names. */
  text: string
}

/** Notes a fault at a token. */
export type Report = (code: CssFault['code'], at: CSSToken, text?: string) => void

export function describeFault({ code, line, text }: CssFault): string {
  return (line ? `Line ${line}: ` : '') + CSS_ERRORS[code].replace('{text}', () => text)
}
