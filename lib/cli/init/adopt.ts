import type { StylesheetOptions } from '../../stylesheet/options'
import type { ThemingConfig } from '../../tenant/config'
import { SCHEMES } from '../../tokens/schema'
import { adoptAccent } from './accent/adopt'
import type { CodeStyle } from './code/editor'
import { findLibraries } from './libraries/find'
import { wrapProvider } from './libraries/wrap-provider'
import { findNextThemesLibrary } from './styles/libraries'
import { configForDarkMode, configForNextThemes } from './config'
import { migrateFromNextThemes } from './next-themes/migrate'
import type { NextThemesSettings } from './next-themes/settings'
import type { Project } from './project'
import { findAppFiles, type RootLayout } from './routes'
import { connectLibrary } from './switch/library-switch'
import { connectOwnSwitch, describeOwnSwitch } from './switch/own-switch'
import { readDaisyThemes } from './styles/daisy'
import { type DarkMode, readDarkMode, type Styles, usesDataTheme } from './styles/dark-mode'
import { rewriteSchemeQueries } from './styles/media-queries'
import { readStylesheets } from './styles/stylesheets'
import { namesClass, readTailwind, rewriteDarkVariant, safelistClasses } from './styles/tailwind'
import { describeVariables, hasPrimaryColor, readVariables } from './styles/variables'

export interface Adoption {
  /** The options that keep the app looking as it does. */
  config: ThemingConfig
  darkMode: DarkMode['kind'] | 'next-themes'
  nextThemes: Map<string, NextThemesSettings>
  /** The key of localStorage in which the app's own switch keeps the choice. */
  storageKey?: string
}

/** What was learnt about the app, for the steps that act on it. */
interface Findings {
  styles: Styles
  mode: DarkMode
  /** What next-themes was told, where the app has just moved from it. */
  provider?: NextThemesSettings
  /** The options for the app's dark mode. */
  config: ThemingConfig
  hasOwnDataTheme: boolean
}

function readStyles(project: Project, layouts: RootLayout[], appFiles: Set<string>): Styles {
  const { graph } = project
  const files = new Set([...graph.reach(layouts.map(({ path }) => path)), ...appFiles])
  const documents = layouts.map(({ documentPath }) => graph.module(documentPath))
  // A `<script src>` in the layout is a usual place for a dark switch.
  const publicScripts = documents
    .flatMap((module) => module.find('StringLiteral'))
    .map(({ value }) => `public${value}`)
    .filter(project.workspace.has)
  const sheets = readStylesheets(project, files)
  const tailwind = readTailwind(project, sheets)
  const scripts = graph.modules([...files, ...publicScripts])
  return {
    appFiles,
    sheets,
    tailwind,
    variables: readVariables(sheets, tailwind),
    daisy: readDaisyThemes(project, sheets, tailwind?.config),
    libraries: findLibraries(project, scripts, sheets, tailwind?.config ? [tailwind.config] : []),
    scripts,
    documents,
  }
}

/** The classes that the config can put on `<html>`. */
export function listThemeClasses({ attribute, value, brand }: ThemingConfig): string[] {
  if (![attribute].flat().includes('class')) return []
  return [...SCHEMES, ...Object.keys(brand?.themes ?? {})].map((name) => value?.[name] ?? name)
}

function describeStylesheet({
  styles,
  mode,
  provider,
  config,
  hasOwnDataTheme,
}: Findings): StylesheetOptions {
  // Beside a switch that is not ours, data-theme would name a theme that the page may not show.
  const leavesDataTheme =
    ((mode.kind === 'own-switch' && !provider) || hasOwnDataTheme) &&
    ![config.attribute].flat().includes('data-theme')
  const described = describeVariables(styles.variables, styles.tailwind)
  const ofLibraries = styles.libraries.flatMap(({ stylesheet }) => stylesheet ?? [])
  const variables = Object.assign({}, described.variables, ...ofLibraries.map((one) => one.variables))
  return {
    ...described,
    container: ofLibraries.find(({ container }) => container)?.container,
    variables: Object.keys(variables).length ? variables : undefined,
    ...config.stylesheet,
    usesDataTheme: leavesDataTheme || undefined,
  }
}

/** Makes the rules that followed the OS follow the visitor's choice. */
function rewriteOsRules(project: Project, findings: Findings, stylesheet: StylesheetOptions): void {
  const { styles, mode, provider, config } = findings
  // The rewritten rules look for "light" and "dark", which renamed themes would never be.
  const followsOs = mode.kind === 'os' || (mode.kind === 'daisy' && !config.value)
  if (provider || !followsOs) return
  const { sheets, tailwind } = styles
  const attribute = stylesheet.usesDataTheme ? 'data-tincture-theme' : 'data-theme'
  for (const sheet of sheets) rewriteSchemeQueries(project, sheet, attribute)
  if (tailwind && !tailwind.darkSelector) rewriteDarkVariant(project, tailwind, attribute)
}

function noteUnlistedThemes({ notes }: Project, { provider, config, hasOwnDataTheme }: Findings): void {
  if (provider?.attribute.includes('data-theme') && !config.brand?.themes && hasOwnDataTheme)
    notes.push(
      'setTheme now takes only listed themes. If you offer more than light and dark, add them to brand.themes.',
    )
}

function safelistThemeClasses(project: Project, { styles, provider, config }: Findings): void {
  const { sheets, tailwind, scripts } = styles
  if (!tailwind) return
  // Under next-themes, a rule that Tailwind was dropping already must not come back and change the page.
  const shownClasses = listThemeClasses(config).filter((name) => !provider || namesClass(scripts, name))
  safelistClasses(project, sheets, tailwind, shownClasses)
}

function noteMissingAccent({ notes }: Project, { daisy, variables }: Styles): void {
  if (!daisy && !hasPrimaryColor(variables))
    notes.push(
      "No accent colour was found. Write var(--primary, YOUR_COLOUR) where a tenant's colour should show, or name " +
        "the app's own with --accent.",
    )
}

/** Connects the app's own switch where it has one, and says how to where that cannot be done safely. */
function adoptDarkMode(project: Project, styles: Styles): DarkMode {
  const { libraries, scripts, appFiles } = styles
  const mode = readDarkMode(project, styles)
  if (findNextThemesLibrary(project, appFiles)) return mode
  const ofLibrary = connectLibrary(project, libraries, scripts)
  if (ofLibrary || mode.kind !== 'own-switch') return ofLibrary ?? mode
  const connection = connectOwnSwitch(project, mode.marker, styles)
  if (!connection) project.notes.push(describeOwnSwitch(mode.marker, scripts))
  return connection ?? mode
}

export interface AccentRequest {
  /** How new files are written. */
  style: CodeStyle
  /** The colour that `--accent` names, in hex. */
  given?: string
  /** Without one, it is looked for only where there will be tenants to show. */
  isWanted: boolean
}

/** Makes the edits through which a tenant's colour, and the visitor's theme, reach the app and its libraries. */
async function reachApp(
  project: Project,
  styles: Styles,
  request: AccentRequest,
  mode?: DarkMode,
): Promise<StylesheetOptions['accent']> {
  const { style, given, isWanted } = request
  const accent = isWanted || given ? await adoptAccent(project, styles, style, given) : undefined
  for (const library of styles.libraries) {
    const { brand, switch: ownSwitch } = library.provider ?? {}
    const isConnected = mode?.kind === 'connected' && mode.library === library
    const parts = [accent && brand, isConnected ? ownSwitch : undefined]
    wrapProvider(
      project,
      library,
      parts.flatMap((part) => part ?? []),
      { ...styles, style },
    )
  }
  return accent
}

/** For an app that is set up already. */
export function readoptAccent(
  project: Project,
  layouts: RootLayout[],
  request: AccentRequest,
): Promise<StylesheetOptions['accent']> {
  return reachApp(project, readStyles(project, layouts, findAppFiles(project)), request)
}

/** Works out how the app is styled, and hands its dark mode over to the cookie. */
export async function adoptStyles(
  project: Project,
  layouts: RootLayout[],
  request: AccentRequest,
): Promise<Adoption> {
  const appFiles = findAppFiles(project)
  const styles = readStyles(project, layouts, appFiles)
  const nextThemes = migrateFromNextThemes(project, layouts, appFiles)
  const [provider] = nextThemes.values()
  const hasOwnDataTheme = usesDataTheme(project, styles)
  const mode = provider ? readDarkMode(project, styles) : adoptDarkMode(project, styles)
  const config = provider ? configForNextThemes(provider) : configForDarkMode(mode)
  const findings = { styles, mode, provider, config, hasOwnDataTheme }

  const accent = await reachApp(project, styles, request, mode)
  const stylesheet = { ...describeStylesheet(findings), accent }
  rewriteOsRules(project, findings, stylesheet)
  noteUnlistedThemes(project, findings)
  safelistThemeClasses(project, findings)
  if (!accent) noteMissingAccent(project, styles)

  return {
    // The config is written in this order: `stylesheet` first, and with this value in place of the config's own.
    config: Object.assign({ stylesheet }, config, { stylesheet }),
    darkMode: provider ? 'next-themes' : mode.kind,
    nextThemes,
    storageKey: mode.kind === 'connected' ? mode.sharedKey : undefined,
  }
}
