import { isRecord, mapValues } from '../../shared/objects'
import { quote, shortList } from '../../shared/text'
import { MAX_VALUE_LENGTH, Refusal } from '../../tokens/css-value'
import type { JsonFile } from '../json'
import type { SourceToken } from '../reader'
import { createLengthGuard, ImportError } from '../source'
import { modifyColor } from './color'
import {
  ALIAS,
  aliasOf,
  getIn,
  getAtPath,
  isToken,
  type ResolveRef,
  valueOf,
  nodeLocation,
  withBraces,
} from './document'
import type { Definition } from './flatten'
import { compute, toCssValue } from './values'

interface Evaluated {
  /** Still in the format's own shape, since a pointer may reach into it. */
  value?: unknown
  css?: unknown
  type?: string
  size: number
  problem?: string
}

/** A token, and the keys that lead on into its value. */
interface Target {
  definition?: Definition
  inside: string[]
}

/** Aliases can double a value at every step, so a value has a greatest size. */
const MAX_SIZE = 4 * MAX_VALUE_LENGTH

const MAX_NAMESAKES = 32

function modifierOf({ node }: Definition): unknown {
  return withBraces(getIn(node, '$extensions', 'studio.tokens', 'modify'))
}

function referenceOf(value: unknown): string | undefined {
  if (isRecord(value) && typeof value.$ref === 'string') return value.$ref
  return aliasOf(value) && (value as string).trim()
}

function* referencesIn(value: unknown): Generator<string> {
  const reference = referenceOf(value)
  if (reference) yield reference
  else if (typeof value === 'string') for (const [alias] of value.matchAll(ALIAS)) yield alias
  else if (typeof value === 'object' && value)
    for (const part of Object.values(value)) yield* referencesIn(part)
}

/** Follows every alias and pointer. A token that cannot be worked out gets a `problem`; a cycle is an error. */
export function resolveAliases(
  definitions: Map<string, Definition>,
  resolveRef: ResolveRef,
): Map<string, SourceToken> {
  const outcomes = new Map<Definition, Evaluated>()
  const externalDefinitions = new Map<unknown, Definition>()
  const named = (path: string): Definition | undefined =>
    definitions.get(path) ?? definitions.get(`${path}.$root`)

  /** What a file holds at some keys, though it is not among the merged tokens. */
  function externalDefinition(file: JsonFile, keys: string[]): Definition | undefined {
    const found = getAtPath(file.root, keys)
    if (found === undefined) return
    const id = typeof found === 'object' ? found : `${file.source.name}#${keys.join('/')}`
    const node = isRecord(found) && isToken(found) ? found : { $value: found }
    if (!externalDefinitions.has(id))
      externalDefinitions.set(id, { node, file, path: keys.join('.'), value: valueOf(node) })
    return externalDefinitions.get(id)
  }

  let byEnding: Map<string, Definition[]> | undefined
  /** Figma's plug-ins leave the collection and the mode out of an alias. Of several that fit, the nearest is meant. */
  function endingIn(path: string, from: Definition): Definition | undefined {
    const ending = (whole: string): string => whole.split('.').slice(-2).join('.')
    if (!byEnding) {
      byEnding = new Map()
      for (const one of definitions.values()) {
        const namesakes = byEnding.get(ending(one.path)) ?? []
        if (namesakes.length < MAX_NAMESAKES) byEnding.set(ending(one.path), [...namesakes, one])
      }
    }
    const fitting =
      byEnding.get(ending(path))?.filter((one) => one !== from && one.path.endsWith(`.${path}`)) ?? []
    const near = fitting.filter((one) => from.path.startsWith(one.path.slice(0, -path.length)))
    return [near, fitting].find(({ length }) => length === 1)?.[0]
  }

  function targetOf(reference: string, from: Definition): Target {
    const alias = aliasOf(reference)
    if (alias) {
      const path = definitions.has(alias) ? alias : alias.replace(/\.\$?value$/, '')
      const keys = path.split('.')
      const local = named(path) ? undefined : getAtPath(from.file.root, keys)
      const isLocalToken = isRecord(local) && isToken(local)
      return {
        definition: isLocalToken
          ? externalDefinition(from.file, keys)
          : (named(path) ?? endingIn(path, from)),
        inside: [],
      }
    }
    const { file, keys } = resolveRef(reference, from)
    const end = keys.includes('$value') ? keys.indexOf('$value') : keys.length
    const merged = file === from.file ? named(keys.slice(0, end).join('.')) : undefined
    return { definition: merged ?? externalDefinition(file, keys.slice(0, end)), inside: keys.slice(end + 1) }
  }

  const groups = new Set([...definitions.keys()].map((path) => path.split('.')[0]))
  function notDefined(reference: string): string {
    const [group, inside] = aliasOf(reference)?.split('.') ?? []
    const hint =
      inside && !groups.has(group) ? `. Import the file that defines the group ${quote(group)} too` : ''
    return `${quote(reference)} is not defined${hint}`
  }

  function evaluate(definition: Definition): Evaluated {
    let size = 0
    function grow(amount: number): void {
      size += amount
      if (size > MAX_SIZE) throw new Refusal('is too large a value once its aliases are followed')
    }
    function follow(reference: string): Evaluated {
      const { definition: target, inside } = targetOf(reference, definition)
      const outcome = target && outcomes.get(target)!
      if (outcome?.problem) throw new Refusal(outcome.problem)
      const value = getAtPath(outcome?.value, inside)
      if (!outcome || value === undefined) throw new Refusal(notDefined(reference))
      grow(inside.length && typeof value === 'number' ? 1 : outcome.size)
      return inside.length ? { value, css: toCssValue(value), size } : outcome
    }
    function asText(alias: string): string {
      const { css } = follow(alias)
      if (typeof css === 'object')
        throw new Refusal(`${quote(alias)} is a composite and cannot stand in text`)
      return String(css)
    }
    function substitute(value: unknown, type?: string): unknown {
      const reference = referenceOf(value)
      if (reference) return follow(reference).value
      grow(typeof value === 'string' ? value.length : 1)
      if (typeof value === 'string') return compute(value.replace(ALIAS, asText), type)
      if (Array.isArray(value)) return value.map((part) => substitute(part, type))
      return isRecord(value) ? mapValues(value, (part, key) => substitute(part, key)) : value
    }

    const reference = referenceOf(definition.value)
    const modifier = modifierOf(definition)
    const target = reference ? follow(reference) : undefined
    const type = definition.type ?? target?.type
    if (target && !modifier && type === target.type) return target
    let value = target ? target.value : substitute(definition.value, type)
    if (modifier) value = modifyColor(toCssValue(value), substitute(modifier))
    // A plain value is measured by its result, since a long chain of sums is still one small number.
    return {
      value,
      css: toCssValue(value, type),
      type,
      size: typeof value === 'object' ? size : String(value).length,
    }
  }

  function attempt(definition: Definition): Evaluated {
    try {
      return evaluate(definition)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return { problem: error.message, type: definition.type, size: 0 }
    }
  }

  /** Depth first on a stack of its own, since a chain of aliases may be longer than the call stack. */
  function resolve(start: Definition): Evaluated {
    const stack: { definition: Definition; references: Generator<string> }[] = []
    const open = new Map<Definition, number>()
    function enter(definition: Definition): void {
      if (outcomes.has(definition)) return
      if (open.has(definition)) {
        const members = [
          ...stack.slice(open.get(definition)).map((one) => one.definition.path),
          definition.path,
        ]
        throw new ImportError(
          `Aliases form a cycle: ${shortList(members, ' → ')}.`,
          nodeLocation(definition),
          {
            code: 'cycle',
            data: { members },
          },
        )
      }
      open.set(definition, stack.length)
      stack.push({ definition, references: referencesIn([definition.value, modifierOf(definition)]) })
    }
    enter(start)
    while (stack.length) {
      const { definition, references } = stack.at(-1)!
      const next = references.next()
      const target = next.done ? undefined : targetOf(next.value, definition).definition
      if (target) enter(target)
      if (next.done) outcomes.set(stack.pop()!.definition, attempt(definition))
    }
    return outcomes.get(start)!
  }

  const tokens = new Map<string, SourceToken>()
  const guardLength = createLengthGuard()
  for (const [path, definition] of definitions) {
    const { css, problem } = resolve(definition)
    guardLength(css, nodeLocation(definition))
    tokens.set(path, { ...nodeLocation(definition), ...(problem ? { problem } : { value: css }) })
  }
  return tokens
}
