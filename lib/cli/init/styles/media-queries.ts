import { type AtRule, type ChildNode, type Container, Rule } from 'postcss'
import selectorParser from 'postcss-selector-parser'
import type { Scheme } from '../../../tokens/schema'
import type { Project } from '../project'
import { ancestorsOf, findAtRules, saveStylesheet, type Stylesheet } from './stylesheets'

const SCHEME_FEATURE = /^\(\s*prefers-color-scheme\s*:\s*(dark|light)\s*\)$/i
const GROUPING_RULE = /^(media|supports|container|layer)$/

export const findSchemeQueries = ({ root }: Stylesheet): AtRule[] =>
  findAtRules(root, /^media$/i).filter(({ params }) => /prefers-color-scheme/i.test(params))

/** The selectors, for `<html>`, under which a scheme is chosen outright, and under which the OS may still ask for it. */
export function schemeConditions(attribute: string, scheme: Scheme): { chosen: string; notRefused: string } {
  const other = scheme === 'dark' ? 'light' : 'dark'
  return { chosen: `[${attribute}="${scheme}"]`, notRefused: `:not([${attribute}="${other}"])` }
}

/** Matches `<html>` and all inside it, when `<html>` meets the condition. It adds no specificity. */
export const whileRoot = (condition: string): string => `:where(:root${condition}, :root${condition} *)`

function restrictSelector(list: string, condition: string): string {
  return selectorParser((selectors) => {
    selectors.each((selector) => {
      const isRoot = /^\s*(:root|html)\s*$/.test(String(selector))
      const restriction = selectorParser.pseudo({
        value: isRoot ? `:where(${condition})` : whileRoot(condition),
      })
      const pseudoElement = selector.nodes.find(selectorParser.isPseudoElement)
      // White space after a comma belongs to the first node.
      if (pseudoElement === selector.first)
        [restriction.spaces.before, selector.first.spaces.before] = [selector.first.spaces.before, '']
      if (pseudoElement) selector.insertBefore(pseudoElement, restriction)
      else selector.append(restriction)
    })
  }).processSync(list)
}

const isGroup = (node: ChildNode): node is AtRule =>
  node.type === 'atrule' && GROUPING_RULE.test(node.name) && !!node.nodes
/** A declaration, or an `@apply` or `@include` that stands for some. */
const isDeclaration = (node: ChildNode): boolean =>
  node.type === 'decl' || (node.type === 'atrule' && !node.nodes)

function restrict(group: Container, condition: string): void {
  for (const node of group.nodes ?? []) {
    if (node.type === 'rule') node.selector = restrictSelector(node.selector, condition)
    else if (isGroup(node)) restrict(node, condition)
  }
  // A query that is nested in a rule holds declarations of its own.
  const declarations = group.nodes?.filter(isDeclaration) ?? []
  if (!declarations.length) return
  const { before = ' ' } = declarations[0]!.raws
  const step = before.slice((group.raws.after ?? '').length)
  const rule = new Rule({
    selector: `&${whileRoot(condition)}`,
    raws: { before, between: ' ', after: before, semicolon: true },
  })
  group.insertBefore(declarations[0]!, rule)
  for (const declaration of declarations)
    rule.append(Object.assign(declaration, { raws: { ...declaration.raws, before: before + step } }))
}

/** Whether every style in the block can be given a condition. A keyframe cannot, nor a name that Sass puts together. */
function canRestrict(query: AtRule): boolean {
  const isInRule = ancestorsOf(query).some(({ type }) => type === 'rule')
  const isPlain = (node: ChildNode): boolean =>
    isGroup(node)
      ? node.nodes!.every(isPlain)
      : node.type === 'rule' || node.type === 'comment' || (isInRule && isDeclaration(node))
  return !!query.nodes?.every(isPlain) && !/&[\w-]|#\{/.test(query.nodes.join())
}

/** Splits one query in two: the OS's case, which a choice can refuse, and a copy for when the scheme is chosen. */
function followChoice(query: AtRule, attribute: string): boolean {
  const terms = query.params.split(/\s+and\s+/i)
  const scheme = terms.map((term) => SCHEME_FEATURE.exec(term)?.[1]?.toLowerCase()).find(Boolean) as
    Scheme | undefined
  if (!scheme || /,|\b(not|or)\b/i.test(query.params) || !canRestrict(query)) return false

  const rest = terms.filter((term) => !SCHEME_FEATURE.test(term))
  // Browsers ask for light when they print, and a dark choice must not undo that.
  const mediaType = rest.some((term) => !term.startsWith('(')) ? [] : [scheme === 'dark' ? 'screen' : 'all']
  const { chosen, notRefused } = schemeConditions(attribute, scheme)
  const indent = /[ \t]*$/.exec(query.raws.before ?? '')![0]
  const copy = query.cloneAfter({ params: [...mediaType, ...rest].join(' and ') })
  copy.raws.before = `\n\n${indent}`
  restrict(query, notRefused)
  restrict(copy, chosen)
  return true
}

/** Makes styles that follow the OS follow the visitor's choice first. With no choice, they apply just as they did. */
export function rewriteSchemeQueries(project: Project, sheet: Stylesheet, attribute: string): void {
  const queries = findSchemeQueries(sheet).filter((query) => !String(query).includes(`[${attribute}=`))
  const kept = queries.filter((query) => !followChoice(query, attribute))
  for (const { source } of kept)
    project.notes.push(
      `The media query at ${sheet.path}:${source?.start?.line} was left alone, so it follows only the OS.`,
    )
  if (kept.length < queries.length) saveStylesheet(project, sheet)
}
