import { isRecord } from '../../shared/objects'
import { asColor } from '../color'
import { wrapChannels } from '../../tokens/channels'
import { type JsonFile, locationOf, setLocation } from '../json'
import type { SourceLocation } from '../source'
import { isColorObject } from './color'
import { isMember, isToken, type JsonObject } from './document'

type Member = [name: string, value: unknown]

/** A longer key is a sentence, not a name. */
const MAX_NAME_LENGTH = 100

/** A colour as it is written where CSS does not have to read it: bare channels, or hex without its `#`. */
function asCss(value: unknown): unknown {
  if (typeof value !== 'string') return value
  const channels = wrapChannels(value.trim(), undefined, undefined)
  return channels && !channels.isGuess ? channels.color : value.replace(/^(?=.*[a-f])[\da-f]{6}$/i, '#$&')
}

/** In a list, records go by their `name` and colours by their place. Any other list is one value, as a font stack is. */
function membersOf(value: unknown): Member[] | undefined {
  if (!Array.isArray(value))
    return isRecord(value) && !isColorObject(value) ? Object.entries(value) : undefined
  if (value.length > 1 && asColor(value[0])) return Object.entries(value)
  const records = value.filter(isRecord)
  if (!records.length) return
  return records.flatMap((item, at): Member[] => {
    if (typeof item.name === 'string') return [[item.name, item]]
    const [only, another] = Object.entries(item)
    return only && !another ? [only] : [[String(at), item]]
  })
}

/** The colour of a record such as `{ "name": "Brand", "hex": "#e11d48" }`. */
function swatchOf(value: unknown): string | undefined {
  if (!isRecord(value)) return
  const color = value.hex ?? ('name' in value && Object.keys(value).length < 4 ? value.color : undefined)
  return typeof color === 'string' ? color : undefined
}

function toNode(value: unknown, outer: SourceLocation): JsonObject {
  if (isRecord(value) && isToken(value)) return value
  const location = (isRecord(value) && locationOf(value)) || outer
  const node: JsonObject = setLocation(Object.create(null), location)
  const members = swatchOf(value) ? undefined : membersOf(value)
  if (!members) node.$value = asCss(swatchOf(value) ?? value)
  for (const [name, member] of members ?? [])
    if (name.length <= MAX_NAME_LENGTH)
      node[name.replaceAll('/', '.')] = isMember(name) ? toNode(member, location) : member
  return node
}

function hasTokens(node: unknown): boolean {
  if (!isRecord(node)) return false
  const isMarked =
    ['$value', '$extends', '$ref'].some((key) => key in node) || ('value' in node && 'type' in node)
  return isMarked || Object.values(node).some(hasTokens)
}

/** Plain JSON of any nesting as design tokens, each value a token. Undefined for a file that is design tokens already. */
export function plainToTokens({ source, root }: JsonFile): JsonFile | undefined {
  return hasTokens(root) ? undefined : { source, root: toNode(root, { file: source.name }) }
}
