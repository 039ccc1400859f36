import { type AtRule, type ChildNode, type Container, type Declaration, parse, type Rule } from 'postcss'
import { defaultSchema } from '../../tokens/default-schema'
import { type Advice, type Edit, insert, type ProjectFile } from './diff'

const isToken = (name: string): boolean => name.startsWith('--') && defaultSchema.entries.has(name.slice(2))
const startOf = (node: ChildNode): number => node.source!.start!.offset
const endOf = (node: ChildNode): number => node.source!.end!.offset

/** Whether it would win over the brand, or repeats the preset. */
function fightsBrand({ prop, parent }: Declaration, hasTailwind: boolean): boolean {
  if (parent?.type === 'atrule')
    return (parent as AtRule).name === 'theme' && isToken(prop.replace(/^--color-/, '--'))
  const { selectors = [] } = parent as Rule
  if (selectors.every((selector) => /^(:root|html|\.dark)$/.test(selector)))
    return isToken(prop) || prop === 'color-scheme'
  const painted = ['background', 'background-color', 'color', ...(hasTailwind ? ['font-family'] : [])]
  return selectors.join() === 'body' && painted.includes(prop)
}

/** The nodes to delete. A block that would be left empty stands for its children. */
function obsolete(container: Container, hasTailwind: boolean): ChildNode[] {
  return (container.nodes ?? []).flatMap((node): ChildNode[] => {
    if (node.type === 'comment') return []
    if (node.type === 'decl') return fightsBrand(node, hasTailwind) ? [node] : []
    if (node.type === 'atrule' && node.name === 'custom-variant')
      return /^dark\b/.test(node.params) ? [node] : []
    const inner = obsolete(node, hasTailwind)
    return inner.length && node.nodes!.every((child) => inner.includes(child)) ? [node] : inner
  })
}

export function stylesheetAdvice({ path, text }: ProjectFile): Advice {
  if (text.includes('next-tincture/')) return { edits: [], notes: [] }
  // PostCSS drops a byte order mark, which would shift every offset.
  const root = parse(text.replace(/^\ufeff/, ' '), { from: path, map: false })
  const imports = root.nodes.filter((node) => node.type === 'atrule' && /^(import|charset)$/.test(node.name))
  const hasTailwind = imports.some((node) => /^['"]tailwindcss['"/]/.test((node as AtRule).params))

  const line = `@import "next-tincture/${hasTailwind ? 'preset' : 'components'}.css";`
  const last = imports.at(-1)
  const edits: Edit[] = [last ? insert(endOf(last), `\n${line}`) : insert(0, `${line}\n`)]
  for (const node of obsolete(root, hasTailwind))
    edits.push({ start: startOf(node) - (node.raws.before?.length ?? 0), end: endOf(node), text: '' })

  const notes: string[] = []
  root.walkDecls((node) => {
    if (!hasTailwind && node.prop === 'font-family' && (node.parent as Rule).selector === 'body')
      edits.push({ start: startOf(node), end: endOf(node), text: 'font-family: var(--font-sans);' })
  })
  if (/--primary\s*:/.test(text))
    notes.push(`To keep its colours, first run "npx tincture import ${path}" and use the result as a brand.`)
  return { edits, notes }
}
