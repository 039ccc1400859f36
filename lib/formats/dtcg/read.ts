import { isRecord } from '../../shared/objects'
import { SCHEMES } from '../../tokens/schema'
import type { JsonFile } from '../json'
import { remark, uniqueNotes } from '../messages'
import type { ReadContext, Reading, SourceTheme } from '../reading'
import { formatLocation, ImportError } from '../source'
import { resolveAliases } from './aliases'
import { choose, refuseUnused, type Selection, type Variant } from './choose'
import { lightnessOf } from './color'
import { createLocate, dig, list, type Locate, where } from './document'
import { isExported, readExported } from './exported'
import { type Definition, flatten } from './flatten'
import { splitByGroups, type TokenTheme } from './groups'
import { matchTokens } from './match'
import { schemeOf } from './names'
import { isResolver, resolverVariants } from './resolver'
import { modeNameOf, setsOfFiles, setVariants } from './sets'
import { findStudio, studioVariants } from './studio'

function findVariants(files: JsonFile[], locate: Locate, selection: Selection): [format: string, Variant[]] {
  const [resolver, another] = files.filter(isResolver)
  if (another)
    throw new ImportError('This is a second resolver. Import one at a time.', { file: another.source.name })
  if (resolver) {
    const variants = resolverVariants(resolver, locate, selection)
    const used = new Set(variants.flatMap(({ layers }) => layers.map(({ file }) => file)))
    const unused = files
      .filter((file) => file !== resolver && !used.has(file))
      .map(({ source }) => source.name)
    if (unused.length)
      selection.notes.push(remark(`Not among the resolver's sources for these themes: ${list(unused)}.`))
    return ['W3C design tokens resolver', variants]
  }
  const studio = findStudio(files, locate)
  if (studio) return ['Tokens Studio', studioVariants(studio, selection)]
  return [
    files.some(modeNameOf) ? 'Figma variables' : 'design tokens',
    setVariants(setsOfFiles(files), selection),
  ]
}

/** The themes of tokens that carry a value for each mode in `$extensions.mode`, as Terrazzo and Cobalt write them. */
function splitByModes(
  definitions: Map<string, Definition>,
  locate: Locate,
  selection: Selection,
): TokenTheme[] | undefined {
  const modesOf = ({ node }: Definition): Record<string, unknown> => {
    const modes = dig(node, '$extensions', 'mode')
    return isRecord(modes) ? modes : {}
  }
  const all = [...definitions.values()]
  const names = new Set(all.flatMap((one) => Object.keys(modesOf(one))).filter(schemeOf))
  if (!names.size) return
  if (![...names].some((name) => schemeOf(name) === 'light')) names.add('light')
  const axis = { name: 'mode', options: [...names], location: where(all[0]!) }
  return choose([axis], selection).map(({ scheme, options }) => {
    const inMode = all.map(
      (one) => [one.path, { ...one, value: modesOf(one)[options.get(axis)!] ?? one.value }] as const,
    )
    return { scheme, tokens: resolveAliases(new Map(inMode), locate) }
  })
}

function themesOf(variants: Variant[], locate: Locate, selection: Selection): TokenTheme[] {
  return variants.flatMap(({ scheme, layers }) => {
    const definitions = flatten(layers, locate)
    if (scheme) return { scheme, tokens: resolveAliases(definitions, locate) }
    return (
      splitByModes(definitions, locate, selection) ??
      splitByGroups(resolveAliases(definitions, locate), selection)
    )
  })
}

function finish({ scheme: named, tokens }: TokenTheme, selection: Selection): SourceTheme {
  const matches = matchTokens(tokens, selection)
  const lightness = (token: string): number | undefined =>
    lightnessOf(tokens.get(matches[token] ?? '')?.value)
  const looksDark = (lightness('background') ?? 1) < 0.5
  if (looksDark && !named)
    selection.notes.push(remark(`${matches.background} is dark, so the tokens are read as the dark theme.`))
  const scheme = named ?? SCHEMES[Number(looksDark)]!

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
export function readDesignTokens(files: JsonFile[], context: ReadContext): Reading {
  const { select, light, dark, offer } = context
  const selection: Selection = { select, light, dark, offer, used: new Set(), offered: new Set(), notes: [] }
  const locate = createLocate(files, context)
  let reading: Omit<Reading, 'notes'>
  if (files.length === 1 && isExported(files[0]!)) {
    reading = { format: 'design tokens', ...readExported(files[0]!, locate, selection) }
  } else {
    const [format, variants] = findVariants(files, locate, selection)
    reading = {
      format,
      themes: themesOf(variants, locate, selection).map((theme) => finish(theme, selection)),
    }
  }
  refuseUnused(selection, { file: files[0]!.source.name })
  return { ...reading, notes: uniqueNotes(selection.notes) }
}
