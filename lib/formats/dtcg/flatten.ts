import { isRecord } from '../../shared/objects'
import { joinPath, quote, shortList } from '../../shared/text'
import type { JsonFile } from '../json'
import { ImportError, MAX_DEPTH, overLimit } from '../source'
import {
  aliasOf,
  getIn,
  isToken,
  type JsonObject,
  type ResolveRef,
  MAX_PATH_LENGTH,
  membersOf,
  type FileNode,
  textOf,
  valueOf,
  nodeLocation,
} from './document'

/** A token at its final path, with its references not yet followed. */
export interface Definition extends FileNode {
  path: string
  value: unknown
  type?: string
}

/** `$extends` can multiply a small file, so the work is limited to the files' own size plus about this many tokens. */
const MAX_INHERITED_TOKENS = 200_000
const FIGMA_SCOPES = new Map([
  ['FONT_FAMILY', 'fontFamily'],
  ['CORNER_RADIUS', 'borderRadius'],
])

function typeOf(token: JsonObject): string | undefined {
  const scopes = getIn(token, '$extensions', 'com.figma.scopes')
  const scoped = Array.isArray(scopes) && scopes.length === 1 ? FIGMA_SCOPES.get(scopes[0]) : undefined
  return scoped ?? textOf(token.$type) ?? textOf(token.type)
}

function baseOf(node: JsonObject): string | undefined {
  if (isToken(node)) return
  return textOf(node.$extends) ?? textOf(getIn(node.$extends, '$ref')) ?? textOf(node.$ref)
}

/**
 * Merges layers, the later winning, and applies `$extends` and `$ref` between groups.
 * A group is the list of the parts that contribute to it, so nothing is copied.
 */
export function flatten(layers: FileNode[], resolveRef: ResolveRef): Map<string, Definition> {
  const definitions = new Map<string, Definition>()
  const bases = new Map<JsonObject, FileNode[]>()
  const following = new Map<JsonObject, string>()
  const counted = new Set<JsonFile>()
  let budget = MAX_INHERITED_TOKENS
  let root = layers

  function spend(amount: number, part: FileNode): void {
    if (!counted.has(part.file)) budget += part.file.source.text.length
    counted.add(part.file)
    budget -= amount
    if (budget < 0)
      throw overLimit(
        '$extends and $ref repeat these groups too many times.',
        nodeLocation(part),
        MAX_INHERITED_TOKENS,
      )
  }

  function descend(group: FileNode[], keys: string[], from: FileNode): FileNode[] {
    return keys.reduce((parts, key) => {
      spend(parts.length, from)
      return withBases(
        parts.flatMap(({ node, file }) => (isRecord(node[key]) ? { node: node[key], file } : [])),
      )
    }, group)
  }

  function find(reference: string, from: FileNode): FileNode[] {
    const alias = aliasOf(reference)
    const { file, keys } = alias ? { file: from.file, keys: alias.split('.') } : resolveRef(reference, from)
    const merged = file === from.file && keys.length ? descend(root, keys, from) : []
    if (merged.length || !isRecord(file.root)) return merged
    const top = [{ node: file.root, file }]
    return descend(following.has(file.root) ? top : withBases(top), keys, from)
  }

  function basesOf(part: FileNode): FileNode[] {
    const reference = baseOf(part.node)
    if (reference === undefined) return []
    if (bases.has(part.node)) return bases.get(part.node)!
    if (following.has(part.node)) {
      const start = [...following.keys()].indexOf(part.node)
      const members = [...following.values(), reference].slice(start)
      throw new ImportError(
        `Groups extend each other in a cycle: ${shortList(members, ' → ')}.`,
        nodeLocation(part),
        {
          code: 'cycle',
          data: { members },
        },
      )
    }
    if (following.size >= MAX_DEPTH)
      throw overLimit(
        `Groups extend each other more than ${MAX_DEPTH} levels deep.`,
        nodeLocation(part),
        MAX_DEPTH,
      )
    following.set(part.node, reference)
    const found = find(reference, part)
    following.delete(part.node)
    if (!found.length)
      throw new ImportError(`${quote(reference)} names no group or token.`, nodeLocation(part), {
        code: 'broken-reference',
        data: { reference },
      })
    bases.set(part.node, found)
    return found
  }

  function withBases(parts: FileNode[]): FileNode[] {
    const distinct = new Map<JsonObject, FileNode>()
    for (const part of parts) {
      for (const one of [...basesOf(part), part]) {
        spend(1, one)
        // The last mention decides a part's rank.
        distinct.delete(one.node)
        distinct.set(one.node, one)
      }
    }
    return [...distinct.values()]
  }

  function walk(parts: FileNode[], path: string, inherited: string | undefined, depth: number): void {
    const last = parts.at(-1)!
    if (depth > MAX_DEPTH) {
      const reference = parts.map(({ node }) => baseOf(node)).find(Boolean)
      const cause = reference ? `: extending ${reference} forms a cycle with a group inside it` : ''
      throw overLimit(
        `Groups nest more than ${MAX_DEPTH} levels deep${cause}.`,
        nodeLocation(last),
        MAX_DEPTH,
      )
    }
    if (path.length > MAX_PATH_LENGTH)
      throw overLimit(
        `The name ${quote(path)} is longer than ${MAX_PATH_LENGTH} characters.`,
        nodeLocation(last),
        MAX_PATH_LENGTH,
      )
    spend(Math.floor(path.length / 32), last)

    let type = inherited
    let token: FileNode | undefined
    const members = new Map<string, FileNode[]>()
    for (const part of parts) {
      const { node, file } = part
      const isGroup = !path || !isToken(node)
      if (isGroup) type = textOf(node.$type) ?? type
      else token = part
      spend(Object.keys(node).length, part)
      for (const [key, member] of membersOf(node, isGroup)) {
        if (!members.has(key)) members.set(key, [])
        members.get(key)!.push({ node: member, file })
      }
    }
    if (token) {
      type = typeOf(token.node) ?? type
      definitions.set(path, { ...token, path, value: valueOf(token.node), type })
    }
    for (const [key, member] of members) walk(withBases(member), joinPath(path, key), type, depth + 1)
  }

  root = withBases(layers)
  if (root.length) walk(root, '', undefined, 0)
  return definitions
}
