import { isRecord } from '../../shared/objects'
import { joinPath, quote } from '../../shared/text'
import type { JsonFile } from '../json'
import { ImportError, MAX_DEPTH } from '../source'
import {
  aliasOf,
  dig,
  isMember,
  isToken,
  type JsonObject,
  list,
  type Locate,
  MAX_PATH_LENGTH,
  type Part,
  textOf,
  valueOf,
  where,
} from './document'

/** A token at its final path, with its references not yet followed. */
export interface Definition extends Part {
  path: string
  value: unknown
  type?: string
}

/** What inheritance may add to the size of the files, in about one unit a token. */
const ALLOWANCE = 200_000
const FIGMA_SCOPES = new Map([
  ['FONT_FAMILY', 'fontFamily'],
  ['CORNER_RADIUS', 'borderRadius'],
])

function typeOf(token: JsonObject): string | undefined {
  const scopes = dig(token, '$extensions', 'com.figma.scopes')
  const scoped = Array.isArray(scopes) && scopes.length === 1 ? FIGMA_SCOPES.get(scopes[0]) : undefined
  return scoped ?? textOf(token.$type) ?? textOf(token.type)
}

function baseOf(node: JsonObject): string | undefined {
  if (isToken(node)) return
  return textOf(node.$extends) ?? textOf(dig(node.$extends, '$ref')) ?? textOf(node.$ref)
}

/**
 * Merges layers, the later winning, and applies `$extends` and `$ref` between groups.
 * A group is the list of the parts that contribute to it, so nothing is copied.
 */
export function flatten(layers: Part[], locate: Locate): Map<string, Definition> {
  const definitions = new Map<string, Definition>()
  const bases = new Map<JsonObject, Part[]>()
  const following = new Map<JsonObject, string>()
  const counted = new Set<JsonFile>()
  let budget = ALLOWANCE
  let root = layers

  function spend(amount: number, part: Part): void {
    if (!counted.has(part.file)) budget += part.file.source.text.length
    counted.add(part.file)
    budget -= amount
    if (budget < 0)
      throw new ImportError('$extends and $ref repeat these groups too many times.', where(part), {
        code: 'over-limit',
        data: { limit: ALLOWANCE },
      })
  }

  function descend(group: Part[], keys: string[], from: Part): Part[] {
    return keys.reduce((parts, key) => {
      spend(parts.length, from)
      return withBases(
        parts.flatMap(({ node, file }) => (isRecord(node[key]) ? { node: node[key], file } : [])),
      )
    }, group)
  }

  function find(reference: string, from: Part): Part[] {
    const alias = aliasOf(reference)
    const { file, keys } = alias ? { file: from.file, keys: alias.split('.') } : locate(reference, from)
    const merged = file === from.file && keys.length ? descend(root, keys, from) : []
    if (merged.length || !isRecord(file.root)) return merged
    const top = [{ node: file.root, file }]
    return descend(following.has(file.root) ? top : withBases(top), keys, from)
  }

  function basesOf(part: Part): Part[] {
    const reference = baseOf(part.node)
    if (reference === undefined) return []
    if (bases.has(part.node)) return bases.get(part.node)!
    if (following.has(part.node)) {
      const start = [...following.keys()].indexOf(part.node)
      const members = [...following.values(), reference].slice(start)
      throw new ImportError(`Groups extend each other in a cycle: ${list(members, ' → ')}.`, where(part), {
        code: 'cycle',
        data: { members },
      })
    }
    if (following.size >= MAX_DEPTH)
      throw new ImportError(`Groups extend each other more than ${MAX_DEPTH} levels deep.`, where(part), {
        code: 'over-limit',
        data: { limit: MAX_DEPTH },
      })
    following.set(part.node, reference)
    const found = find(reference, part)
    following.delete(part.node)
    if (!found.length)
      throw new ImportError(`${quote(reference)} names no group or token.`, where(part), {
        code: 'broken-reference',
        data: { reference },
      })
    bases.set(part.node, found)
    return found
  }

  function withBases(parts: Part[]): Part[] {
    const distinct = new Map<JsonObject, Part>()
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

  function walk(parts: Part[], path: string, inherited: string | undefined, depth: number): void {
    const last = parts.at(-1)!
    if (depth > MAX_DEPTH) {
      const reference = parts.map(({ node }) => baseOf(node)).find(Boolean)
      const cause = reference ? `: extending ${reference} forms a cycle with a group inside it` : ''
      throw new ImportError(`Groups nest more than ${MAX_DEPTH} levels deep${cause}.`, where(last), {
        code: 'over-limit',
        data: { limit: MAX_DEPTH },
      })
    }
    if (path.length > MAX_PATH_LENGTH)
      throw new ImportError(
        `The name ${quote(path)} is longer than ${MAX_PATH_LENGTH} characters.`,
        where(last),
        { code: 'over-limit', data: { limit: MAX_PATH_LENGTH } },
      )
    spend(path.length >> 5, last)

    let type = inherited
    let token: Part | undefined
    const members = new Map<string, Part[]>()
    for (const part of parts) {
      const { node, file } = part
      if (path && isToken(node)) {
        token = part
        continue
      }
      type = textOf(node.$type) ?? type
      for (const [key, member] of Object.entries(node)) {
        spend(1, part)
        if (!isMember(key) || !isRecord(member)) continue
        if (!members.has(key)) members.set(key, [])
        members.get(key)!.push({ node: member, file })
      }
    }
    if (token)
      definitions.set(path, { ...token, path, value: valueOf(token.node), type: typeOf(token.node) ?? type })
    for (const [key, member] of members) walk(withBases(member), joinPath(path, key), type, depth + 1)
  }

  root = withBases(layers)
  if (root.length) walk(root, '', undefined, 0)
  return definitions
}
