import { isRecord, mapValues } from '../../shared/objects'
import { quote } from '../../shared/text'
import type { Scheme } from '../../tokens/schema'
import { type JsonFile, parseJson, locationOf, setLocation } from '../json'
import type { ReadContext } from '../reader'
import { ImportError, isUrl, type SourceLocation, type Source } from '../source'

export type JsonObject = Record<string, unknown>

/** A group or a token as one file writes it. */
export interface FileNode {
  node: JsonObject
  file: JsonFile
}

/** The layers that make one theme. Where no name tells its scheme, its colours do. */
export interface Variant {
  scheme?: Scheme
  layers: FileNode[]
}

export interface Pointer {
  file: JsonFile
  keys: string[]
}

/** Finds the file and the keys that a `$ref` names. */
export type ResolveRef = (reference: string, from: FileNode) => Pointer

export const ALIAS = /\{([^{}"]+)\}/g
export const TEXT_TYPE = /^(string|text|content|asset)$/
export const MAX_PATH_LENGTH = 512

/** The path, where the value is one alias and nothing else. */
export function aliasOf(value: unknown): string | undefined {
  return typeof value === 'string' ? /^\{([^{}]+)\}$/.exec(value.trim())?.[1]!.trim() : undefined
}

export function nodeLocation({ node, file }: FileNode): SourceLocation {
  return locationOf(node) ?? { file: file.source.name }
}

export function getIn(start: unknown, ...keys: string[]): unknown {
  return getAtPath(start, keys)
}

export function getAtPath(start: unknown, keys: string[]): unknown {
  let node = start
  for (const key of keys) {
    if (typeof node !== 'object' || !node || !Object.hasOwn(node, key)) return
    node = (node as JsonObject)[key]
  }
  return node
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

export function isToken(node: JsonObject): boolean {
  if ('$value' in node || textOf(node.$ref)?.includes('/$value')) return true
  if (!('value' in node)) return false
  // Without the dollar sign, `value` may also be the name of a token in a group.
  const { value, type } = node
  if (!isRecord(value) || typeof type === 'string' || 'unit' in value) return true
  return !('$value' in value || 'value' in value)
}

/** Tokens Studio's older way to write `{base.teal}` is `$base.teal`. A price, such as `$5`, is no reference. */
const DOLLAR_ALIAS = /(?<![\w.{$])\$(\p{L}[\p{L}\p{N}_-]*(?:\.[\p{L}\p{N}_-]+)*)/gu

export function withBraces(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(DOLLAR_ALIAS, '{$1}')
  if (Array.isArray(value)) return value.map(withBraces)
  return isRecord(value) && !('$ref' in value) ? mapValues(value, withBraces) : value
}

export function valueOf(token: JsonObject): unknown {
  if (!('$value' in token || 'value' in token)) return { $ref: token.$ref }
  const value = '$value' in token ? token.$value : token.value
  return TEXT_TYPE.test(textOf(token.$type ?? token.type) ?? '') && !/^\$\S+\.\S+$/.test(String(value))
    ? value
    : withBraces(value)
}

/** What older formats say of a token or a group, under names with no dollar sign. */
const METADATA = /^(value|type|name|description|comment|original|attributes|extensions|meta(data)?)$/

const holdsToken = (node: unknown): node is JsonObject =>
  isRecord(node) &&
  (isToken(node) || Object.entries(node).some(([key, one]) => isMember(key) && holdsToken(one)))

/**
 * A group's members, with those that the format does not allow but people write: a bare value, a list of tokens, and
 * tokens inside a token, which gives their group a value of its own.
 */
export function membersOf(node: JsonObject, isGroup = !isToken(node)): [string, JsonObject][] {
  return Object.entries(node).flatMap(([key, member]): [string, JsonObject][] => {
    if (!isMember(key) || (METADATA.test(key) && !(isGroup && isRecord(member)))) return []
    if (isRecord(member)) return isGroup || holdsToken(member) ? [[key, member]] : []
    if (Array.isArray(member)) return member.some(holdsToken) ? [[key, { ...member }]] : []
    const isValue = typeof member === 'string' && (isGroup || /^(#|\w+\()/.test(member))
    return isValue ? [[key, setLocation({ $value: member }, locationOf(node)!)]] : []
  })
}

export function isMember(key: string): boolean {
  return key === '$root' || key === '$default' || !key.startsWith('$')
}

/** The tokens that a group spells out itself, before any inheritance. */
export function* writtenTokens(group: JsonObject, prefix = ''): Generator<[string, JsonObject]> {
  for (const [key, node] of membersOf(group, !prefix || !isToken(group))) {
    if (prefix.length + key.length > MAX_PATH_LENGTH) continue
    if (isToken(node)) yield [prefix + key, node]
    yield* writtenTokens(node, `${prefix}${key}.`)
  }
}

function unescapeUri(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function createRefResolver(given: JsonFile[], { open }: ReadContext): ResolveRef {
  const parsed = new Map<Source, JsonFile>(given.map((file) => [file.source, file]))
  return (reference, from) => {
    const [name = '', fragment = ''] = reference.split('#')
    const keys = unescapeUri(fragment)
      .split('/')
      .filter(Boolean)
      .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    if (!name) return { file: from.file, keys }
    if (isUrl(name)) {
      const advice = 'URLs are never opened. Save the file beside this one and refer to it by its path.'
      throw new ImportError(`${quote(reference)} is a URL. ${advice}`, nodeLocation(from), {
        code: 'broken-reference',
        data: { reference },
      })
    }
    const source = open(unescapeUri(name), from.file.source)
    if (!source)
      throw new ImportError(`The file ${quote(name)} cannot be found.`, nodeLocation(from), {
        code: 'broken-reference',
        data: { reference },
      })
    if (!parsed.has(source)) parsed.set(source, parseJson(source))
    return { file: parsed.get(source)!, keys }
  }
}
