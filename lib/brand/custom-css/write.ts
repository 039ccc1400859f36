import {
  type ComponentValue,
  isCommentNode,
  isFunctionNode,
  isSimpleBlockNode,
  isWhiteSpaceOrCommentNode,
} from '@csstools/css-parser-algorithms'
import { type CSSToken, TokenType } from '@csstools/css-tokenizer'
import { DARK_OS, type ResolvedBrand } from '../../tokens/css'
import { cssString, identOf, significant, tokenOf } from '../../tokens/css-value'
import { CUSTOM_CSS_MEDIA } from './media'
import { type CssItem, parseCustomCss } from './parse'
import { isDelim } from './tokens'

const LIGHT_OS = '@media not all and (prefers-color-scheme:dark)'
const ESCAPE = /\\(?:([\da-f]{1,6})[ \t\n]?|(.))/gisu

interface WriteOptions {
  /** The theme whose selectors match `system` too. */
  systemTheme?: string
  /** Makes every style important. */
  isForced?: boolean
}

function writeToken(token: CSSToken): string {
  if (token[0] === TokenType.String) return cssString(token[4].value)
  if (token[0] === TokenType.URL) return `url(${cssString(token[4].value)})`
  // Always by number, so that `\<` is no markup, and always ended, or it would swallow a space and join two names.
  return token[1].replace(
    ESCAPE,
    (_, hex?: string, sign?: string) => `\\${hex ?? sign!.codePointAt(0)!.toString(16)} `,
  )
}

/** The name in `[data-theme=name]`. */
function themeOf(node: ComponentValue): string | undefined {
  if (!isSimpleBlockNode(node) || node.startToken[0] !== TokenType.OpenSquare) return
  const [attribute, equals, value, flag] = significant(node.value)
  if (identOf(attribute) !== 'data-theme' || !isDelim(tokenOf(equals), '=') || flag) return
  const token = tokenOf(value)
  return token?.[0] === TokenType.String ? token[4].value : identOf(value)
}

function writeNode(node: ComponentValue, systemTheme?: string): string {
  if (systemTheme && themeOf(node) === systemTheme) return `:is(${writeNode(node)},[data-theme=system])`
  if (isFunctionNode(node)) return `${writeToken(node.name)}${writeNodes(node.value, systemTheme)})`
  if (isSimpleBlockNode(node))
    return node.startToken[1] + writeNodes(node.value, systemTheme) + node.endToken[1]
  return writeToken(tokenOf(node)!)
}

function writeNodes(nodes: ComponentValue[], systemTheme?: string): string {
  let text = ''
  let gap = ''
  for (const node of nodes) {
    // A comment keeps two names apart, without meaning what a space means in a selector.
    if (isWhiteSpaceOrCommentNode(node))
      gap = isCommentNode(node) && !text.endsWith('<') ? gap || '/**/' : ' '
    else [text, gap] = [text + (text && gap) + writeNode(node, systemTheme), '']
  }
  return text
}

function writeItem({ kind, head, block }: CssItem, options: WriteOptions, isInStyle = false): string {
  if (kind === 'declaration') {
    const needsForce = options.isForced && isInStyle && !head.some((node) => isDelim(tokenOf(node), '!'))
    // Tailwind writes `--name: ;`, and older browsers need that space.
    return writeNodes(head).replace(/:$/, ': ') + (needsForce ? '!important;' : ';')
  }
  const start = writeNodes(head, options.systemTheme)
  if (!block) return `${start};`
  const inner = /^@[\w-]*keyframes/i.test(start) ? {} : options
  return `${start}{${block.map((item) => writeItem(item, inner, isInStyle || kind === 'style')).join('')}}`
}

/**
 * A tenant's own CSS, ready to follow any other in a stylesheet or a `<style>`. Only what was parsed is written, so
 * text with a fault gives nothing.
 */
export function writeCustomCss(source: string, system: ResolvedBrand['system'], isForced = false): string {
  const namesThemes = source.includes('data-theme')
  const rules = parseCustomCss(source).items.map((item) => {
    if (!system || !namesThemes) return writeItem(item, { isForced })
    // Under `system`, the page's `data-theme` names no theme, and the OS decides which of them it stands for.
    const light = writeItem(item, { isForced, systemTheme: system.light })
    const dark = writeItem(item, { isForced, systemTheme: system.dark })
    return light === dark ? light : `${LIGHT_OS}{${light}}${DARK_OS}{${dark}}`
  })
  return rules.length ? `@media ${CUSTOM_CSS_MEDIA}{${rules.join('')}}` : ''
}
