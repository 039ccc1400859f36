import { isRecord } from '../../shared/objects'
import { shortList } from '../../shared/text'
import type { JsonFile } from '../json'
import { chooseCombinations } from '../match/choose'
import { splitByNames } from '../match/modes'
import { schemeOf } from '../match/names'
import { remark } from '../messages'
import type { ReadContext, ReadResult, Selection, TokenTheme } from '../reader'
import { formatLocation, ImportError } from '../source'
import { resolveAliases } from './aliases'
import { createRefResolver, getIn, type ResolveRef, nodeLocation, type Variant, withBraces } from './document'
import { isExported, readExported } from './exported'
import { figmaVariants } from './figma'
import { type Definition, flatten } from './flatten'
import { plainToTokens } from './plain'
import { isResolver, resolverVariants } from './resolver'
import { modeNameOf, setsOfFiles, setVariants } from './sets'
import { findTokensStudioExport, tokensStudioVariants } from './tokens-studio'

const PLAIN = 'plain values'

function findVariants(
  files: JsonFile[],
  resolveRef: ResolveRef,
  selection: Selection,
): [format: string, Variant[]] {
  const [resolver, another] = files.filter(isResolver)
  if (another)
    throw new ImportError('This is a second resolver. Import one at a time.', { file: another.source.name })
  if (resolver) {
    const variants = resolverVariants(resolver, resolveRef, selection)
    const used = new Set(variants.flatMap(({ layers }) => layers.map(({ file }) => file)))
    const unused = files
      .filter((file) => file !== resolver && !used.has(file))
      .map(({ source }) => source.name)
    if (unused.length)
      selection.notes.push(remark(`Not among the resolver's sources for these themes: ${shortList(unused)}.`))
    return ['W3C design tokens resolver', variants]
  }
  const studio = findTokensStudioExport(files, resolveRef)
  if (studio) return ['Tokens Studio', tokensStudioVariants(studio, selection)]
  const figma = figmaVariants(files, selection)
  if (figma) return ['Figma variables', figma]
  const converted = files.map(plainToTokens)
  const sets = setsOfFiles(files.map((file, at) => converted[at] ?? file))
  const format = files.some(modeNameOf)
    ? 'Figma variables'
    : converted.every(Boolean)
      ? PLAIN
      : 'design tokens'
  return [format, setVariants(sets, selection)]
}

/** The themes of tokens that carry a value for each mode in `$extensions.mode`, as Terrazzo and Cobalt write them. */
function splitByModes(
  definitions: Map<string, Definition>,
  resolveRef: ResolveRef,
  selection: Selection,
): TokenTheme[] | undefined {
  const modesOf = ({ node }: Definition): Record<string, unknown> => {
    const modes = getIn(node, '$extensions', 'mode')
    return isRecord(modes) ? modes : {}
  }
  const all = [...definitions.values()]
  const names = new Set(all.flatMap((one) => Object.keys(modesOf(one))).filter(schemeOf))
  if (!names.size) return
  if (![...names].some((name) => schemeOf(name) === 'light')) names.add('light')
  const axis = { name: 'mode', options: [...names], location: nodeLocation(all[0]!) }
  return chooseCombinations([axis], selection).map(({ scheme, options }) => {
    const inMode = all.map(
      (one) =>
        [one.path, { ...one, value: withBraces(modesOf(one)[options.get(axis)!]) ?? one.value }] as const,
    )
    return { scheme, tokens: resolveAliases(new Map(inMode), resolveRef) }
  })
}

function themesOf(variants: Variant[], resolveRef: ResolveRef, selection: Selection): TokenTheme[] {
  const isChosen = variants.length > 1 || selection.select.length > 0 || !!(selection.light ?? selection.dark)
  return variants.flatMap(({ scheme, layers }) => {
    const definitions = flatten(layers, resolveRef)
    if (scheme && (isChosen || layers.some(({ file }) => modeNameOf(file))))
      return { scheme, tokens: resolveAliases(definitions, resolveRef) }
    const byModes = splitByModes(definitions, resolveRef, selection)
    if (byModes) return byModes
    const tokens = resolveAliases(definitions, resolveRef)
    return splitByNames(tokens, selection) ?? { scheme, isSchemeDoubtful: true, tokens }
  })
}

/** Reads W3C design tokens, old and new, Tokens Studio exports, Figma variables and plain values. */
export function readDesignTokens(files: JsonFile[], context: ReadContext): ReadResult {
  const resolveRef = createRefResolver(files, context)
  if (files.length === 1 && isExported(files[0]!))
    return { format: 'design tokens', ...readExported(files[0]!, resolveRef, context) }

  const [format, variants] = findVariants(files, resolveRef, context)
  const themes = themesOf(variants, resolveRef, context)
  for (const { tokens } of themes) {
    const [first, ...broken] = [...tokens].filter(([, { problem }]) => problem)
    const others = broken.length ? ` Nor have ${broken.length} more.` : ''
    if (first)
      context.notes.push(
        remark(`${formatLocation(first[1])}: ${first[0]} has no value: ${first[1].problem}.${others}`),
      )
    // `--map` takes a group's name for its `$root`.
    for (const [path, token] of [...tokens]) {
      const group = path.replace(/\.\$root$/, '')
      if (!tokens.has(group)) tokens.set(group, token)
    }
  }
  return { format, themes, needsPrimary: format === PLAIN }
}
