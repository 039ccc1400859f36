import { canonicalJson, getOwn } from '../../../shared/objects'
import type { Design } from '../design'
import {
  type DesignTree,
  fromTree,
  type Inherited,
  isTree,
  toJson,
  toTree,
  unwrittenSettings,
} from './design-tree'

/** One thing that a person changed. The history words these, and a merge picks among them. */
export interface Difference {
  /** Where it is in a `DesignTree`, such as `['color']` or `['themes', 'dark', 'tokens', 'radius']`. */
  path: string[]
  /** Undefined where it is not set. A theme that only one side has is one difference, and its value is a tree. */
  before: unknown
  after: unknown
}

export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(toJson(a), canonicalJson) === JSON.stringify(toJson(b), canonicalJson)
}

function compare(before: unknown, after: unknown, path: string[]): Difference[] {
  if (!isTree(before) || !isTree(after)) return isSameValue(before, after) ? [] : [{ path, before, after }]
  const keys = new Set([...before.keys(), ...after.keys()])
  return [...keys].flatMap((key) => compare(before.get(key), after.get(key), [...path, key]))
}

/** What differs in two designs as they are written. What is derived from them is not listed. */
export function listDifferences(before: Design, after: Design, inherited?: Inherited): Difference[] {
  return before === after ? [] : compare(toTree(before, inherited), toTree(after, inherited), [])
}

export const isSameDesign = (a: Design, b: Design, inherited?: Inherited): boolean =>
  !listDifferences(a, b, inherited).length

export function valueAt(tree: DesignTree, path: string[]): unknown {
  return path.reduce<unknown>((node, key) => (isTree(node) ? node.get(key) : undefined), tree)
}

/** The design that some differences were listed from, with those made. Fields that they leave alone stay as written. */
export function applyDifferences(design: Design, differences: Difference[], inherited?: Inherited): Design {
  const tree = toTree(design, inherited)
  for (const { path, after } of differences) {
    const parent = valueAt(tree, path.slice(0, -1)) as DesignTree
    if (after === undefined) parent.delete(path.at(-1)!)
    else parent.set(path.at(-1)!, after)
  }
  const fields: Record<string, unknown> = { ...design.brand, defaultTheme: design.defaultTheme }
  for (const field of new Set(differences.map(({ path }) => path[0]!))) {
    const value = fromTree(field, tree.get(field))
    if (isSameValue(value, getOwn<unknown>(unwrittenSettings(inherited), field))) delete fields[field]
    else fields[field] = value
  }
  const { defaultTheme, ...brand } = fields
  return { brand, defaultTheme } as Design
}
