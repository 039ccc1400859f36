import { type CSSToken, mirrorVariantType, tokenize, TokenType } from '@csstools/css-tokenizer'
import { quote } from '../../shared/text'
import type { Report } from './faults'

const MAX_DEPTH = 32
const CLOSERS = [TokenType.CloseParen, TokenType.CloseSquare, TokenType.CloseCurly]
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}]/u

/** Put after the text. Whatever is left open swallows it, and so shows itself. */
const END = '\n;'

export const isDelim = (token: CSSToken | undefined, text: string): boolean =>
  token?.[0] === TokenType.Delim && token[1] === text

/** Text that is copied from a web page often has non-breaking spaces. */
function withPlainSpace(token: CSSToken): CSSToken {
  const [type, text, start, end] = token
  return type === TokenType.Delim && /\s/.test(text)
    ? [TokenType.Whitespace, ' ', start, end, undefined]
    : token
}

function checkToken(token: CSSToken, next: CSSToken | undefined, report: Report): void {
  const [type, text] = token
  const unprintable = UNPRINTABLE.exec(text)?.[0]
  if (unprintable) report('css-unexpected', token, quote(unprintable))
  else if (type === TokenType.BadString) report('css-unclosed', token, 'A string')
  else if (type === TokenType.BadURL) report('css-bad-url', token)
  else if (type === TokenType.CDO || type === TokenType.CDC) report('css-html', token)
  else if (isDelim(token, '<') && (isDelim(next, '/') || isDelim(next, '!'))) report('css-html', token)
  else if (isDelim(token, '/') && isDelim(next, '/')) report('css-line-comment', token)
  // Browsers differ on whether such a sign is part of the name beside it.
  else if (type === TokenType.Delim && /[^!-[\]-~]/.test(text)) report('css-unexpected', token, quote(text))
}

/** Stops at the first fault, since every bracket after it would be blamed too. */
function checkBrackets(tokens: CSSToken[], report: Report): void {
  const open: { token: CSSToken; closer: TokenType }[] = []
  const reportUnclosed = ({ token }: (typeof open)[number]): void =>
    report('css-unclosed', token, quote(token[1]))
  for (const token of tokens) {
    const [type] = token
    if (CLOSERS.includes(type)) {
      if (!open.some(({ closer }) => closer === type)) return report('css-unexpected', token, quote(token[1]))
      const innermost = open.pop()!
      if (innermost.closer !== type) return reportUnclosed(innermost)
      continue
    }
    const closer = type === TokenType.Function ? TokenType.CloseParen : mirrorVariantType(type)
    if (closer && open.push({ token, closer }) > MAX_DEPTH)
      return report('css-too-deep', token, String(MAX_DEPTH))
  }
  if (open.length) reportUnclosed(open.at(-1)!)
}

/** If nothing is reported, every string, comment and bracket in these is closed. */
export function readCssTokens(css: string, report: Report): CSSToken[] {
  const tokens = tokenize({ css: css + END })
    .slice(0, -1)
    .map(withPlainSpace)
  const last = tokens.pop()!
  tokens.forEach((token, index) => checkToken(token, tokens[index + 1], report))
  if (last[0] === TokenType.Comment) report('css-unclosed', last, 'A comment')
  else if (last[0] !== TokenType.Semicolon) report('css-unclosed', last, quote(last[1].slice(0, 4)))
  else if (!tokens.some(([type]) => type === TokenType.BadString || type === TokenType.BadURL))
    checkBrackets(tokens, report)
  return tokens
}
