import { AtRule, type ChildNode, Declaration, Input, Root, Rule } from 'postcss'
import { isRecord } from '../../shared/objects'
import { didYouMean, quote } from '../../shared/text'
import { type JsonFile, placeOf } from '../json'
import type { ReadContext, Reading } from '../reading'
import { ImportError, type Place } from '../source'
import { shortList } from './page'
import { parseStylesheet } from './parse'
import { readStylesheets } from './read'

type Item = Record<string, unknown>

/** Where the shadcn CLI writes each part of `cssVars`. */
const DESTINATIONS = { theme: '@theme inline', light: ':root', dark: '.dark' }
const NO_INPUT = new Input('')

function isItem(value: unknown): value is Item {
  if (!isRecord(value)) return false
  const { type, cssVars, cssVarsV4 } = value
  return (
    (typeof type === 'string' && type.startsWith('registry:')) || isRecord(cssVars) || isRecord(cssVarsV4)
  )
}

function itemsOf(root: unknown): Item[] {
  if (isItem(root)) return [root]
  const items = isRecord(root) ? root.items : root
  return Array.isArray(items) ? items.filter(isItem) : []
}

export function isRegistry(root: unknown): boolean {
  return itemsOf(root).length > 0
}

function declaration(prop: string, value: unknown, { line = 1 }: Place): Declaration {
  const [text = '', important] = String(value).split(/(!important)\s*$/)
  const source = { input: NO_INPUT, start: { line, column: 1, offset: 0 } }
  return new Declaration({ prop, value: text, important: !!important, source })
}

function container(prelude: string, nodes: ChildNode[]): ChildNode {
  const [, name, params] = /^@([\w-]+)\s*(.*)$/s.exec(prelude) ?? []
  return (name ? new AtRule({ name, params }) : new Rule({ selector: prelude })).append(nodes)
}

/** An item's `css`: CSS as nested objects. */
function nodesOf(css: Item, outer: Place): ChildNode[] {
  const place = placeOf(css) ?? outer
  return Object.entries(css).map(([key, value]) => {
    if (isRecord(value)) return container(key, nodesOf(value, place))
    if (!/^[.:[@]/.test(key) || typeof value !== 'string') return declaration(key, value, place)
    return container(key, [...parseStylesheet({ name: place.file, text: value }).root.nodes])
  })
}

function stylesheetOf(item: Item, outer: Place): Root {
  const groups = [item.cssVarsV4, item.cssVars].find(isRecord) ?? {}
  const rules = Object.entries(DESTINATIONS).map(([key, prelude]) => {
    const group = groups[key] ?? {}
    if (!isRecord(group))
      throw new ImportError(`cssVars.${key} must be an object of variables.`, placeOf(groups))
    const place = placeOf(group) ?? outer
    return container(
      prelude,
      Object.entries(group).map(([name, value]) => declaration(`--${name.replace(/^--/, '')}`, value, place)),
    )
  })
  return new Root().append(rules, isRecord(item.css) ? nodesOf(item.css, outer) : [])
}

function chooseItem(all: Item[], { select, offer }: ReadContext, place: Place): Item {
  const items = all.filter(({ cssVars, cssVarsV4, css }) => [cssVars, cssVarsV4, css].some(isRecord))
  if (!items.length)
    throw new ImportError('No registry item here has cssVars, so there is no theme to import.', place)
  const names = items.map(({ name }) => String(name))
  if (names.length > 1) offer({ of: 'registry item', select: names, schemes: [] })
  const chosen = items.length === 1 ? items : items.filter(({ name }) => select.some((one) => one === name))
  if (chosen.length === 1) return chosen[0]!
  const typo =
    select[0] && !chosen.length ? ` None is called ${quote(select[0])}.${didYouMean(select[0], names)}` : ''
  throw new ImportError(
    `The registry has several themes: ${shortList(names)}. Choose one with --select NAME.${typo}`,
    place,
  )
}

/** Reads a shadcn registry item, or one item of a registry, as the stylesheet that installing it would write. */
export function readRegistry({ source, root }: JsonFile, context: ReadContext): Reading {
  const place = { file: source.name }
  const item = chooseItem(itemsOf(root), context, place)
  const select = context.select.filter((name) => name !== item.name)
  const sheet = { source, root: stylesheetOf(item, placeOf(item) ?? place) }
  return { format: 'shadcn registry item', ...readStylesheets([sheet], { ...context, select }) }
}
