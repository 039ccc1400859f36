import { DOMParser, type Element } from '@xmldom/xmldom'
import { tooLarge, invalidFile } from '../errors'
import { PROPERTIES } from './allowed'

export const MAX_DEPTH = 100
const MAX_NODES = 20_000
const MAX_STYLE_KB = 400
const NOT_AN_IMAGE = 'This is not an SVG, PNG, JPEG, WebP, GIF or AVIF image.'

/** A comment, CDATA section, instruction or tag. A tag with hundreds of attributes is matched without its end. */
const MARKUP =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|<(?:[^<>"']+|"[^"]*"|'[^']*'){0,400}>?/gs

function decode(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 2)
  if (/^(\xff\xfe|.\0)/s.test(start)) return new TextDecoder('utf-16le').decode(bytes)
  if (/^(\xfe\xff|\0.)/s.test(start)) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}

/** One pass before the parser, whose time grows faster than its input on deep or wide markup. */
function checkSize(text: string): void {
  let nodes = 0
  let depth = 0
  for (const [markup] of text.matchAll(MARKUP)) {
    if (/^<!DOCTYPE[^[]*\[/i.test(markup))
      throw invalidFile(
        'The SVG declares entities in its DOCTYPE. Export it again as plain SVG, without editing data.',
      )
    if (!markup.endsWith('>'))
      throw invalidFile('The SVG is damaged: a tag is not closed, or has too many attributes.')
    if (markup[1] === '/') depth--
    else if (++nodes > MAX_NODES)
      throw tooLarge(`The SVG has more than ${MAX_NODES.toLocaleString('en')} elements.`)
    else if (!/^<[!?]/.test(markup) && !markup.endsWith('/>') && ++depth > MAX_DEPTH)
      throw tooLarge(`The SVG is nested more than ${MAX_DEPTH} levels deep.`)
    if (depth < 0) throw invalidFile('The SVG is damaged: it closes a tag that it never opened.')
  }
}

/** Checking CSS costs far more for each byte than anything else here. */
function checkStyleSize(root: Element): void {
  let size = 0
  for (const element of [root, ...root.getElementsByTagName('*')]) {
    if (element.localName === 'style') size += element.textContent?.length ?? 0
    for (const { name, value } of element.attributes)
      if (name === 'style' || PROPERTIES.has(name)) size += value.length
    if (size > MAX_STYLE_KB * 1024)
      throw tooLarge(
        `The SVG has more than ${MAX_STYLE_KB} KB of styles. Simplify it, and turn its text into outlines.`,
      )
  }
}

export function parseSvg(bytes: Buffer): Element {
  const text = decode(bytes).trim()
  if (!text.startsWith('<') || !/<([\w.-]{1,32}:)?svg[\s>/]/.test(text)) throw invalidFile(NOT_AN_IMAGE)
  checkSize(text)

  let fault: string | undefined
  const parser = new DOMParser({
    onError(_, message) {
      // A mangled letter in a layer's name harms nothing.
      if (message.startsWith('Unicode replacement character')) return
      throw new Error((fault ??= message))
    },
  })
  let root: Element | null
  try {
    root = parser.parseFromString(text, 'text/xml').documentElement
  } catch {
    throw invalidFile(
      `The SVG is not well-formed XML: ${fault?.split('\n')[0]!.slice(0, 120) ?? 'it cannot be parsed'}`,
    )
  }
  if (root?.localName !== 'svg') throw invalidFile(NOT_AN_IMAGE)
  checkStyleSize(root)
  return root
}
