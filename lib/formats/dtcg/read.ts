import { isRecord } from '../../shared/objects'
import type { JsonFile } from '../json'
import { remark, uniqueNotes } from '../messages'
import type { ReadContext, ReadResult, SourceTheme } from '../reader'
import { formatLocation, ImportError } from '../source'
import { resolveAliases } from './aliases'
import { chooseCombinations, rejectUnknownChoices, type Selection, type Variant } from './choose'
import { lightnessOf } from './color'
import { createRefResolver, getIn, listNames, type ResolveRef, nodeLocation } from './document'
import { isExported, readExported } from './exported'
import { type Definition, flatten } from './flatten'
import { splitByGroups, type TokenTheme } from './groups'
import { matchTokens } from './match'
import { schemeOf } from './names'
import { isResolver, resolverVariants } from './resolver'
import { modeNameOf, setsOfFiles, setVariants } from './sets'
import { findTokensStudioExport, tokensStudioVariants } from './tokens-studio'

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
      selection.notes.push(remark(`Not among the resolver's sources for these themes: ${listNames(unused)}.`))
    return ['W3C design tokens resolver', variants]
  }
  const studio = findTokensStudioExport(files, resolveRef)
  if (studio) return ['Tokens Studio', tokensStudioVariants(studio, selection)]
  return [
    files.some(modeNameOf) ? 'Figma variables' : 'design tokens',
    setVariants(setsOfFiles(files), selection),
  ]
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
      (one) => [one.path, { ...one, value: modesOf(one)[options.get(axis)!] ?? one.value }] as const,
    )
    return { scheme, tokens: resolveAliases(new Map(inMode), resolveRef) }
  })
}

function themesOf(variants: Variant[], resolveRef: ResolveRef, selection: Selection): TokenTheme[] {
  return variants.flatMap(({ scheme, layers }) => {
    const definitions = flatten(layers, resolveRef)
    if (scheme) return { scheme, tokens: resolveAliases(definitions, resolveRef) }
    return (
      splitByModes(definitions, resolveRef, selection) ??
      splitByGroups(resolveAliases(definitions, resolveRef), selection)
    )
  })
}

function toSourceTheme({ scheme: named, tokens }: TokenTheme, selection: Selection): SourceTheme {
  const matches = matchTokens(tokens, selection)
  const lightness = (token: string): number | undefined =>
    lightnessOf(tokens.get(matches[token] ?? '')?.value)
  const looksDark = (lightness('background') ?? 1) < 0.5
  if (looksDark && !named)
    selection.notes.push(remark(`${matches.background} is dark, so the tokens are read as the dark theme.`))
  const scheme = named ?? (looksDark ? 'dark' : 'light')

  const broken = [...tokens].filter(([, { problem }]) => problem)
  if (broken[0]) {
    const [path, { file, line, problem }] = broken[0]
    const others = broken.length > 1 ? ` Nor have ${broken.length - 1} more.` : ''
    selection.notes.push(
      remark(`${formatLocation({ file, line })}: ${path} has no value: ${problem}.${others}`),
    )
  }
  // `--map` takes a group's name for its `$root`.
  for (const [path, token] of [...tokens]) {
    const group = path.replace(/\.\$root$/, '')
    if (!tokens.has(group)) tokens.set(group, token)
  }
  return { name: scheme, scheme, tokens, matches }
}

/** Reads W3C design tokens, old and new, Tokens Studio exports and Figma variables. */
export function readDesignTokens(files: JsonFile[], context: ReadContext): ReadResult {
  const { select, light, dark, offer } = context
  const selection: Selection = { select, light, dark, offer, used: new Set(), offered: new Set(), notes: [] }
  const resolveRef = createRefResolver(files, context)
  let readResult: Omit<ReadResult, 'notes'>
  if (files.length === 1 && isExported(files[0]!)) {
    readResult = { format: 'design tokens', ...readExported(files[0]!, resolveRef, selection) }
  } else {
    const [format, variants] = findVariants(files, resolveRef, selection)
    readResult = {
      format,
      themes: themesOf(variants, resolveRef, selection).map((theme) => toSourceTheme(theme, selection)),
    }
  }
  rejectUnknownChoices(selection, { file: files[0]!.source.name })
  return { ...readResult, notes: uniqueNotes(selection.notes) }
}
