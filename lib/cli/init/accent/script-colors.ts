import type * as t from '@babel/types'
import { findColors } from '../../../postcss/find-colors'
import { hasOtherMeaning, isMark } from '../../../recolor/family'
import { findModuleNames, isFunction, type Module, nameOf, tagOf } from '../code/module'

/** A colour that is written out in a script. */
export interface ScriptColor {
  hex: string
  module: Module
  node: t.StringLiteral | t.TemplateElement
  /** Whether the browser reads it as CSS, where a variable can stand in for it. */
  isCss: boolean
  /** The key or attribute that it is the value of. */
  key?: string
}

/** A file that imports one of these is our config, or renders something that knows neither variables nor hooks. */
const NOT_A_PAGE =
  /^(next-tincture$|@react-email\/|react-email|next\/og|@vercel\/og|@react-pdf\/|resend|nodemailer)/
/** Such as an order's, or an anchor. */
const LIKE_A_NUMBER = /^#(\d{3}|\w{4})$/
const SVG_PAINT = /^(fill|stroke|stopColor|floodColor)$/

function keyOf(node: t.Node): string | undefined {
  if (node.type === 'ObjectProperty')
    return node.key.type === 'NumericLiteral' ? String(node.key.value) : nameOf(node.key)
  if (node.type === 'JSXAttribute') return nameOf(node.name)
  return node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration'
    ? nameOf(node.id)
    : undefined
}

function isCss(module: Module, ancestors: t.Node[]): boolean {
  const tagged = ancestors[1]?.type === 'TaggedTemplateExpression' && module.source(ancestors[1].tag)
  if (tagged) return /^(styled|css|createGlobalStyle|keyframes)\b/.test(tagged)
  const at = ancestors.findIndex(({ type }) => type === 'JSXAttribute')
  const isComputed = ancestors.slice(0, at).some((node) => node.type === 'CallExpression' || isFunction(node))
  if (at < 0 || isComputed) return false
  const name = keyOf(ancestors[at]!)!
  return (
    /^(style|sx)$/.test(name) ||
    (SVG_PAINT.test(name) && /^[a-z]/.test(tagOf(ancestors[at + 2] as t.JSXElement)))
  )
}

/** Leaves out Tailwind's classes, which are compiled, and what is named for a state or another company. */
export function listScriptColors(scripts: Module[]): ScriptColor[] {
  const pages = scripts.filter(
    (module) =>
      !/email/i.test(module.path) && !findModuleNames(module).some(({ value }) => NOT_A_PAGE.test(value)),
  )
  return pages.flatMap((module) =>
    module.find('StringLiteral', 'TemplateElement').flatMap((node) => {
      const text = node.type === 'StringLiteral' ? node.value : node.value.raw
      const colors = /-\[/.test(text)
        ? []
        : findColors(text).filter(
            ({ isChannels, start, end }) => !isChannels && !LIKE_A_NUMBER.test(text.slice(start, end)),
          )
      if (!colors.length) return []
      const ancestors = module.ancestors(node)
      const keys = ancestors.flatMap((one) => keyOf(one) ?? [])
      const isCompared = /^(BinaryExpression|SwitchCase|TSLiteralType)$/.test(ancestors[0]!.type)
      const isKey = 'key' in ancestors[0]! && ancestors[0].key === node
      if (isCompared || isKey || /^(href|to|id|placeholder)$/.test(keys[0]!) || keys.some(hasOtherMeaning))
        return []
      return colors
        .filter(({ literal }) => !isMark(literal.hex))
        .map(({ literal }) => ({
          hex: literal.hex,
          module,
          node,
          isCss: isCss(module, ancestors),
          key: keys[0],
        }))
    }),
  )
}
