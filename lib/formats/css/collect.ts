import type { AtRule, Container, Declaration, Node } from 'postcss'
import { optionalTokens } from '../../tokens/optional'
import { type Scheme, SCHEMES } from '../../tokens/schema'
import { remark } from '../messages'
import type { ReadContext } from '../reader'
import {
  createLengthGuard,
  formatLocation,
  MAX_DEPTH,
  overLimit,
  type SourceLocation,
  type Source,
  tooDeep,
} from '../source'
import { recordNotations, type NotationByVariable } from '../../tokens/channels'
import { readDaisyPlugin, type ThemeFlags } from './daisy'
import { createLayer, type Layer, rankLayers, sublayer } from './layers'
import { ANY_PREFERENCE, parseMarkerName, type Preferences, type ThemeMarker, withinMedia } from './page'
import { parseStylesheet, type Stylesheet, unquote, withoutComments } from './parse'
import { parseSelector, type Selector, withSpecificity } from './selector'

export interface Variable extends SourceLocation {
  /** Without its dashes. */
  name: string
  text: string
  important: boolean
}

/** The conditions that surround a declaration. */
interface Scope {
  source: Source
  depth: number
  /** Parsed on demand, since most rules hold no variables. Unset outside any rule. */
  selector?: () => Selector
  preferences: Preferences
  layer: Layer
  /** Tailwind v3 moves its `@layer` rules to the top of the file, where they are not layers at all. */
  isHoisted?: boolean
  /** In Tailwind's `@theme`. */
  isTheme?: boolean
  /** In `@theme default`, which holds Tailwind's own values. */
  isDefault?: boolean
}

/** A run of declarations under the same conditions. */
export interface Block extends Pick<Scope, 'preferences' | 'layer' | 'isHoisted'> {
  selector: Selector
  variables: Variable[]
}

export interface CollectedCss {
  /** In source order. */
  blocks: Block[]
  usage: NotationByVariable
  /** What `@custom-variant dark` switches on, where its name does not say so. */
  darkMarkers: ThemeMarker[]
  /** Shared by all the themes that are read from these blocks. */
  guardLength: ReturnType<typeof createLengthGuard>
}

/** The key under which the `color-scheme` property is kept among the variables. */
export const COLOR_SCHEME = ':color-scheme'
const MAX_SELECTOR_LENGTH = 8192
const MAX_SELECTORS_LENGTH = 500_000
// Files that import each other twice over would otherwise be read an exponential number of times.
const MAX_VISITS = 4
const TAILWIND_LAYERS = ['theme', 'base', 'components', 'utilities']
const IMPORT = /^(?:url\(([^)]*)\)|("[^"]*"|'[^']*'))(.*)$/is
const IMPORT_OPTION =
  /\b(layer|supports|source|theme|prefix)\(((?:[^()]|\([^()]*\))*)\)|\b(layer|important)\b/gi
const LOCAL_FILE = /^\.\.?\/|^[^@~/:][^:]*\.css$/i
const ROOT = parseSelector(':root')

function lazy<Value>(create: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= create())
}

/** Flattens stylesheets and their local imports into the blocks that set variables. */
export function collectVariables(
  sheets: (Stylesheet & { scheme?: Scheme })[],
  context: ReadContext,
): CollectedCss {
  const collected: CollectedCss = {
    blocks: [],
    usage: new Map(),
    darkMarkers: [],
    guardLength: createLengthGuard(),
  }
  const unlayered = createLayer()
  // `@property` and Tailwind's `@theme` lose to any ordinary rule, so they get the first three layers.
  const [initialValues, themeDefaults, themeValues] = [1, 2, 3].map(() =>
    sublayer(unlayered, '', { file: '' }),
  )
  const parsed = new Map(sheets.map(({ source, root }) => [source, root]))
  const visits = new Map<Source, number>()
  const importing = new Set<Source>()
  const variants = new Map<string, string>()
  const daisyFlags: ThemeFlags = new Map()
  let selectorsLength = 0
  let isTailwind3 = false

  const locationOf = (node: Node, { source }: Scope): SourceLocation => ({
    file: source.name,
    line: node.source?.start?.line,
  })

  function nestedSelector(text: string, node: Node, scope: Scope): () => Selector {
    return lazy(() => {
      if ((selectorsLength += Math.min(text.length, MAX_SELECTOR_LENGTH)) > MAX_SELECTORS_LENGTH)
        throw overLimit(
          'The selectors of rules that set variables may be 500 kB in all.',
          locationOf(node, scope),
          MAX_SELECTORS_LENGTH,
        )
      // Sass and Less leave their line comments in the selector that follows.
      if (text.length <= MAX_SELECTOR_LENGTH)
        return parseSelector(withoutComments(text).replace(/^[ \t]*\/\/.*$/gm, ''), scope.selector?.())
      context.notes.push(
        remark(
          `${formatLocation(locationOf(node, scope))}: this selector is too long, so its rule was skipped.`,
        ),
      )
      return parseSelector('')
    })
  }

  function readVariable(node: Declaration, scope: Scope): Variable | undefined {
    const isScheme = node.prop.toLowerCase() === 'color-scheme'
    if (!isScheme && (!node.prop.startsWith('--') || node.prop.endsWith('*'))) return
    const text = withoutComments(node.value).trim()
    // In @theme this only makes a utility for a variable that is set elsewhere.
    if (scope.isTheme && text.replace(/\s/g, '') === `var(${node.prop})`) return
    if (scope.isDefault && optionalTokens.entries.has(node.prop.slice(2))) return
    const name = isScheme ? COLOR_SCHEME : node.prop.slice(2)
    return { name, text, important: !!node.important, ...locationOf(node, scope) }
  }

  function startBlock({ selector, preferences, layer, isHoisted }: Scope): Block {
    const block = { selector: selector?.() ?? ROOT, preferences, layer, isHoisted, variables: [] }
    collected.blocks.push(block)
    return block
  }

  function walk(container: Container, outer: Scope): void {
    if (!outer.preferences.length) return
    if (outer.depth > MAX_DEPTH) throw tooDeep(locationOf(container, outer))
    const scope = { ...outer, depth: outer.depth + 1 }
    let block: Block | undefined
    for (const node of container.nodes ?? []) {
      if (node.type === 'decl') {
        recordNotations(node.value, collected.usage)
        const variable = readVariable(node, scope)
        if (variable) (block ??= startBlock(scope)).variables.push(variable)
      } else if (node.type !== 'comment') {
        block = undefined
        if (node.type === 'rule')
          walk(node, { ...scope, selector: nestedSelector(node.selector, node, scope) })
        else readAtRule(node, scope)
      }
    }
  }

  function visit(source: Source, scope: Scope): void {
    const count = visits.get(source) ?? 0
    if (importing.has(source) || count >= MAX_VISITS) return
    visits.set(source, count + 1)
    if (!parsed.has(source)) parsed.set(source, parseStylesheet(source).root)
    importing.add(source)
    walk(parsed.get(source)!, { ...scope, source })
    importing.delete(source)
  }

  function readImport(rule: AtRule, scope: Scope): void {
    const [, url, quoted, options = ''] = IMPORT.exec(rule.params) ?? []
    const reference = unquote(url ?? quoted ?? rule.params)
    const location = locationOf(rule, scope)
    if (reference === 'tailwindcss')
      return TAILWIND_LAYERS.forEach((name) => sublayer(unlayered, name, location))
    if (reference === 'tailwindcss/base') isTailwind3 = true
    const source = LOCAL_FILE.test(reference)
      ? (context.open(reference, scope.source) ?? context.open(`${reference}.css`, scope.source))
      : undefined
    if (!source) return void context.notFollowed.add(reference)

    let { layer } = scope
    const media = options.replace(IMPORT_OPTION, (_, name?: string, value = '', bare?: string) => {
      if ((name ?? bare)?.toLowerCase() === 'layer') layer = sublayer(layer, value.trim(), location)
      return ''
    })
    visit(source, { ...scope, layer, preferences: withinMedia(scope.preferences, media) })
  }

  function readVariant(rule: AtRule, scope: Scope): void {
    const [, name = '', definition] = /^([\w-]+)\s*(?:\((.*)\))?$/s.exec(rule.params) ?? []
    const scheme = SCHEMES.find((one) => one === name)
    if (!scheme) return
    if (definition?.includes('&') && definition.length <= MAX_SELECTOR_LENGTH) {
      variants.set(scheme, definition)
      const { markers } = parseSelector(definition)
      if (scheme === 'dark' && !markers.some((marker) => parseMarkerName(marker).scheme))
        collected.darkMarkers = markers
    } else if (rule.name === 'variant') {
      // The scheme decides whether it applies. The variant's selector only adds its specificity.
      const extra = variants.get(scheme)
      const selector = lazy(() =>
        withSpecificity(scope.selector!(), extra ? parseSelector(extra).specificity : 0),
      )
      const preferences = scope.preferences.filter((one) => one === scheme)
      walk(rule, { ...scope, preferences, selector: scope.selector && selector })
    }
  }

  function readAtRule(rule: AtRule, scope: Scope): void {
    const { params } = rule
    const location = locationOf(rule, scope)
    switch (rule.name.toLowerCase()) {
      case 'import':
      case 'reference':
        return readImport(rule, scope)
      case 'tailwind':
        isTailwind3 ||= params === 'base'
        return
      case 'media':
        return walk(rule, { ...scope, preferences: withinMedia(scope.preferences, params) })
      case 'supports':
        return /^not\b/i.test(params) ? undefined : walk(rule, scope)
      case 'layer': {
        if (isTailwind3 && TAILWIND_LAYERS.includes(params)) return walk(rule, { ...scope, isHoisted: true })
        const [layer] = params.split(',').map((name) => sublayer(scope.layer, name.trim(), location))
        return walk(rule, { ...scope, layer: layer! })
      }
      case 'theme': {
        const layer = /\b(default|reference)\b/.test(params) ? themeDefaults! : themeValues!
        return walk(rule, { ...scope, layer, isTheme: true, isDefault: /\bdefault\b/.test(params) })
      }
      case 'property':
        return void rule.walkDecls('initial-value', ({ value }) => {
          const variable = { name: params.slice(2), text: value, important: false, ...location }
          startBlock({ ...scope, layer: initialValues! }).variables.push(variable)
        })
      case 'variant':
      case 'custom-variant':
        return readVariant(rule, scope)
      case 'plugin': {
        const selector = readDaisyPlugin(rule, daisyFlags)
        if (selector)
          walk(rule, { ...scope, selector: () => selector, layer: sublayer(unlayered, 'base', location) })
      }
    }
  }

  for (const { source, scheme } of sheets) {
    const preferences = scheme ? [scheme] : ANY_PREFERENCE
    if (!visits.has(source)) visit(source, { source, depth: 0, preferences, layer: unlayered })
  }
  rankLayers(unlayered)
  return collected
}
