import selectorParser from 'postcss-selector-parser'
import { evaluate, isKnown } from '../code/evaluate'
import { contains, findAttribute, findElements, findProperties, type Module } from '../code/module'
import type { Library, Marker } from '../libraries/library'
import type { Project } from '../project'
import type { DaisyThemes } from './daisy'
import { findLibraryMarker, findNextThemesLibrary } from './libraries'
import { findSchemeQueries } from './media-queries'
import type { Stylesheet } from './stylesheets'
import type { Tailwind } from './tailwind'
import { hasDarkBackground, type Variables } from './variables'

/** A switch that now reads and writes the cookie. */
export interface Connection {
  kind: 'connected'
  marker?: Marker
  defaultTheme: string
  hasSystem: boolean
  /** The app's own cookie, which becomes ours. */
  cookie?: string
  /** What the marker's attribute holds in light, where that is not `light`. */
  light?: string
  /** The key of localStorage that choices move out of. */
  storageKey?: string
  /** The key that the app's switch goes on using. */
  sharedKey?: string
  /** The library whose provider must be wrapped. */
  library?: Library
}

/** How an app without next-themes turns dark today. */
export type DarkMode =
  | { kind: 'never' | 'always' }
  /** By `prefers-color-scheme`, or by `color-scheme: light dark`. */
  | { kind: 'os'; needsColorScheme: boolean }
  /** By daisyUI's themes, which follow the OS until `data-theme` names one. */
  | { kind: 'daisy'; light: string; dark: string }
  /** It has styles for a marker that nothing sets, or that is fixed on `<html>`. */
  | { kind: 'marker'; marker: Marker; isFixed: boolean }
  /** Its own code, or a library, sets the marker. */
  | { kind: 'own-switch'; marker: Marker }
  | Connection

/** What is known of the app's look. */
export interface Styles {
  /** Every file that the routes used before any edit. */
  appFiles: Set<string>
  sheets: Stylesheet[]
  tailwind?: Tailwind
  variables: Variables
  daisy?: DaisyThemes
  libraries: Library[]
  /** Every script that its routes use, and those among them that render `<html>`. */
  scripts: Module[]
  documents: Module[]
}

const DARK_NAME = /^(dark|dark-(mode|theme)|(theme|mode)-dark)$/
const DARK_CLASS: Marker = { attribute: 'class', value: 'dark' }

/** The markers of a selector that can be on `<html>`: those in its first compound, unless that is another element's. */
function rootMarkers(selectorList: string): Marker[] {
  const markers: Marker[] = []
  function read(selector: selectorParser.Selector): void {
    const end = selector.nodes.findIndex(({ type }) => type === 'combinator')
    const compound = selector.nodes.slice(0, end < 0 ? undefined : end)
    if (compound.some((node) => node.type === 'tag' && node.value !== 'html')) return
    for (const node of compound) {
      if (node.type === 'class') markers.push({ attribute: 'class', value: node.value })
      if (node.type === 'attribute') markers.push({ attribute: node.attribute, value: node.value ?? '' })
      if (node.type === 'pseudo') node.nodes.forEach(read)
    }
  }
  try {
    selectorParser().astSync(selectorList).nodes.forEach(read)
  } catch {
    // Sass can write selectors that are not CSS yet. They are not the ones that are looked for here.
  }
  return markers
}

const usesDarkVariant = ({ scripts, sheets }: Styles): boolean =>
  scripts.some(({ text }) => /[\s"'`:]dark:[\w[!-]/.test(text)) ||
  sheets.some(({ root }) => /\bdark:\w|@variant dark\s*\{/.test(String(root)))

function listMarkers(styles: Styles): Marker[] {
  const selectors: string[] = []
  for (const { path, root } of styles.sheets) {
    // In a CSS module, a class is renamed unless it is marked global.
    root.walkRules(({ selector }) => {
      if (!path.includes('.module.') || /:global|\[/.test(selector)) selectors.push(selector)
    })
  }
  const variant = usesDarkVariant(styles) && styles.tailwind?.darkSelector
  return [...(variant ? (variant.match(/\.[\w-]+|\[[^\]]+\]/g) ?? []) : []), ...selectors].flatMap(
    rootMarkers,
  )
}

/** Whether the app's code can put a marker on `<html>` in the browser. */
function scriptsSet({ scripts }: Styles, { attribute, value }: Marker): boolean {
  const datasetKey = attribute
    .replace('data-', '')
    .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  const writes = (text: string): boolean =>
    attribute === 'class'
      ? /classList|className\s*\+?=\s*[^\s{"]/.test(text) &&
        (text.includes(value) || /theme|(colou?r|dark).?mode/i.test(text))
      : text.includes(`dataset.${datasetKey}`) ||
        (text.includes('setAttribute') && new RegExp(`${attribute}(?![\\w-])`).test(text))
  return scripts.some(
    ({ text }) => /documentElement|(querySelector|ByTagName)\(.(html|:root).\)/.test(text) && writes(text),
  )
}

/** Whether a layout writes a marker on `<html>`: never, always, or as it decides on each request. */
function layoutsSet(
  { graph }: Project,
  { documents }: Styles,
  { attribute, value }: Marker,
): 'never' | 'always' | 'sometimes' {
  const answers = documents.map((module) => {
    const written = findAttribute(
      findElements(module, 'html')[0]!,
      attribute === 'class' ? 'className' : attribute,
    )?.value
    if (!written) return 'never'
    const constant = evaluate(written, { graph, module })
    if (isKnown(constant)) return String(constant).split(/\s+/).includes(value) ? 'always' : 'never'

    const isConditional = module
      .find('ConditionalExpression', 'LogicalExpression', 'ObjectExpression')
      .some((node) => contains(written, node))
    const isWritten = new RegExp(`["'\`\\s]${value}["'\`\\s]`).test(module.source(written))
    if (isWritten && !isConditional && attribute === 'class') return 'always'
    const isFromVariable = module
      .find('Identifier')
      .some((node) => contains(written, node) && /theme|mode|dark|scheme/i.test(node.name))
    return attribute !== 'class' || isWritten || isFromVariable ? 'sometimes' : 'never'
  })
  return new Set(answers).size > 1 ? 'sometimes' : answers[0]!
}

function setsDataTheme(styles: Styles): boolean {
  const roots = styles.documents.flatMap((module) => findElements(module, 'html'))
  return (
    roots.some((html) => findAttribute(html, 'data-theme')) ||
    scriptsSet(styles, { attribute: 'data-theme', value: '' })
  )
}

/** Whether `data-theme` has styles for more than light and dark. */
export const hasMoreThemes = (styles: Styles): boolean =>
  !!styles.daisy?.hasMore ||
  listMarkers(styles).some(
    ({ attribute, value }) =>
      attribute === 'data-theme' &&
      !['light', 'dark', styles.daisy?.light, styles.daisy?.dark].includes(value),
  )

/** Whether the app has a use of its own for `data-theme` on `<html>`, beyond unused styles for light and dark. */
export function usesDataTheme({ dependencies }: Project, styles: Styles): boolean {
  const isSetByLibrary = findLibraryMarker(styles.scripts)?.attribute === 'data-theme'
  return setsDataTheme(styles) || hasMoreThemes(styles) || isSetByLibrary || 'daisyui' in dependencies
}

function declaresBothSchemes({ sheets, documents }: Styles): boolean {
  const values = documents.flatMap((module) =>
    findProperties(module, 'colorScheme').map(({ value }) => module.source(value)),
  )
  for (const { root } of sheets) root.walkDecls('color-scheme', ({ value }) => void values.push(value))
  return values.some((value) => value.includes('light') && value.includes('dark'))
}

function readDaisyMode(styles: Styles, { light, dark }: DaisyThemes): DarkMode {
  if (setsDataTheme(styles))
    return { kind: 'own-switch', marker: { attribute: 'data-theme', value: dark ?? 'dark' } }
  if (light && dark) return { kind: 'daisy', light, dark }
  return { kind: light === 'dark' ? 'always' : 'never' }
}

export function readDarkMode(project: Project, styles: Styles): DarkMode {
  const { sheets, tailwind, variables } = styles
  const isDark = ({ attribute, value }: Marker): boolean =>
    DARK_NAME.test(value) && /^(class$|data-)/.test(attribute)
  const marker = listMarkers(styles).find(isDark) ?? styles.libraries.find((one) => one.marker)?.marker
  const libraryMarker = findNextThemesLibrary(project, styles.appFiles)
    ? DARK_CLASS
    : findLibraryMarker(styles.scripts)
  const ofDaisy =
    styles.daisy?.dark && libraryMarker?.attribute === 'data-theme'
      ? { ...libraryMarker, value: styles.daisy.dark }
      : undefined
  if (libraryMarker) return { kind: 'own-switch', marker: ofDaisy ?? marker ?? libraryMarker }

  if (styles.daisy) return readDaisyMode(styles, styles.daisy)

  const needsColorScheme = declaresBothSchemes(styles)
  const hasOsVariant = !!tailwind && !tailwind.darkSelector && usesDarkVariant(styles)
  const followsOs =
    needsColorScheme || hasOsVariant || sheets.some((sheet) => findSchemeQueries(sheet).length > 0)
  if (marker) {
    const inLayouts = layoutsSet(project, styles, marker)
    const isTheApps = marker.attribute === 'data-theme' && usesDataTheme(project, styles)
    const isSwitched = inLayouts === 'sometimes' || scriptsSet(styles, marker)
    if (isSwitched || isTheApps || (followsOs && inLayouts === 'always'))
      return { kind: 'own-switch', marker }
    if (!followsOs) return { kind: 'marker', marker, isFixed: inLayouts === 'always' }
  }
  const staysLight = styles.libraries.some(
    ({ darkNeeds }) => darkNeeds && !styles.scripts.some(({ text }) => darkNeeds.test(text)),
  )
  if (followsOs && !staysLight) return { kind: 'os', needsColorScheme }
  // The styles for a switch of the app's own may be in a package, where they are not read.
  const switches = { ...styles, scripts: styles.scripts.filter(({ text }) => /["'`]dark["'`]/.test(text)) }
  const switched = [DARK_CLASS, { attribute: 'data-theme', value: 'dark' }].find((one) =>
    scriptsSet(switches, one),
  )
  if (switched) return { kind: 'own-switch', marker: switched }
  return { kind: hasDarkBackground(variables) ? 'always' : 'never' }
}
