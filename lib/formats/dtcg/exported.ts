import { isDeepStrictEqual } from 'node:util'
import { Refusal } from '../../tokens/css-value'
import { isRecord } from '../../shared/objects'
import { SCHEMES } from '../../tokens/schema'
import type { JsonFile } from '../json'
import { remark } from '../messages'
import type { Reading, SourceTheme } from '../reading'
import { type DesignToken, resolveAliases } from './aliases'
import { choose, type Selection } from './choose'
import { aliasOf, dig, isMember, type JsonObject, type Locate, textOf, where } from './document'
import { encode, EXTENSION, variableIn } from './encode'
import { type Definition, flatten } from './flatten'
import { schemeOf } from './names'

export function isExported({ root }: JsonFile): boolean {
  return isRecord(dig(root, '$extensions', EXTENSION))
}

/** The CSS that a token was written from, unless its `$value` has been edited since. */
function originalCss({ node, type, value }: Definition, theme: string): string | undefined {
  const css = textOf(dig(node, '$extensions', EXTENSION, 'css'))
  if (css === undefined) return
  if (aliasOf(value)) return aliasOf(value) === `${theme}.${variableIn(css)}` ? css : undefined
  try {
    const [written, found] = [encode(type, css), structuredClone(value)]
    if (isDeepStrictEqual(written, found)) return css
    // Someone who changes only `hex` means that colour.
    if (!isRecord(written) || !isRecord(found) || 'alpha' in found) return
    return isDeepStrictEqual({ ...written, hex: found.hex }, found) ? textOf(found.hex) : undefined
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
  }
}

/** Reads what `writeDesignTokens` wrote: every theme under its own name, and the tokens under the schema's. */
export function readExported(
  file: JsonFile,
  locate: Locate,
  selection: Selection,
): Pick<Reading, 'themes' | 'system'> {
  const root = file.root as JsonObject
  const definitions = flatten([{ node: root, file }], locate)
  const groups = new Map<string, SourceTheme>()
  for (const [name, node] of Object.entries(root)) {
    const extension = dig(node, '$extensions', EXTENSION)
    const scheme = SCHEMES.find((one) => one === dig(extension, 'scheme')) ?? schemeOf(name)
    if (!isMember(name) || !isRecord(node) || !scheme) continue
    const untyped = dig(extension, 'tokens')
    const tokens = Object.entries(isRecord(untyped) ? untyped : {}).map(
      ([token, value]): [string, DesignToken] => [token, { ...where({ node, file }), value }],
    )
    groups.set(name, { name, scheme, tokens: new Map(tokens), matches: {} })
  }
  const strangers = new Set<string>()
  for (const [path, token] of resolveAliases(definitions, locate)) {
    const [theme = '', ...rest] = path.split('.')
    const group = groups.get(theme)
    const name = rest.join('.')
    const css = originalCss(definitions.get(path)!, theme)
    group?.tokens.set(name, css === undefined ? token : { ...token, value: css })
    if (!group) strangers.add(theme)
    else if (['primary', 'background', 'foreground'].includes(name)) group.matches[name] = name
  }
  for (const name of strangers)
    selection.notes.push(remark(`The group ${name} states no scheme, so it is not read as a theme.`))

  if (groups.size && (selection.select.length || selection.light || selection.dark)) {
    const axis = { name: 'theme', options: [...groups.keys()], location: where({ node: root, file }) }
    const themes = choose([axis], selection).map(({ scheme: named, options }) => {
      const theme = groups.get(options.get(axis)!)!
      const scheme = named ?? theme.scheme
      return { ...theme, name: scheme, scheme }
    })
    return { themes }
  }
  const system = dig(root, '$extensions', EXTENSION, 'system')
  const [light, dark] = SCHEMES.map((scheme) => textOf(dig(system, scheme)) ?? scheme) as [string, string]
  return { themes: [...groups.values()], system: system === false ? false : { light, dark } }
}
