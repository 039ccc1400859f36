import { followsChoice } from '../../stylesheet/css'
import type { ThemingConfig } from '../../tenant/config'
import { type Adoption, adoptStyles, listThemeClasses, readoptAccent } from './adopt'
import { addBrandRoute, BRAND_PATH, chooseBrandPath } from './brand-route'
import { readStyle } from './code/editor'
import type { Module } from './code/module'
import { configCode, findConfig, listFields, SAMPLE_TENANTS, setAccent } from './config'
import { isThemed, themeDocument } from './layout/document'
import type { LayoutSettings } from './layout/settings'
import { addViewport, allowBlocking } from './layout/route-exports'
import { makeServerComponent } from './layout/server-component'
import { keepUploadsWhole } from './uploads'
import { addMiddleware } from './middleware'
import type { Project } from './project'
import {
  checkPagesCanBeDynamic,
  hasCacheComponents,
  isExported,
  isForcedStatic,
  limitInstantValidation,
  noteUnlistedParams,
  readOption,
} from './rendering'
import { findPages, findRootLayouts, isUnderLayout, type Page, type RootLayout } from './routes'
import { ManualStep } from './workspace'

const OLDEST_NEXT = '14.2'

/** What was decided. The edits themselves are in the project's workspace. */
export interface Plan {
  isStatic: boolean
  /** The routes that read the request from now on. */
  dynamicRoutes: string[]
  /** Absent where the app was set up already. */
  darkMode?: Adoption['darkMode']
  hasSampleTenant: boolean
  /** With Cache Components, a layout that reads the request leaves nothing to prerender. */
  hasEmptyShell?: boolean
}

/** What the flags ask for. */
export interface Wishes {
  isStatic: boolean
  hasTenants: boolean
  accent?: string
}

/** The config is the user's own, so it is not edited. It must still say what next-themes was told. */
function checkExistingConfig(project: Project, existing: Module, { config, darkMode }: Adoption): void {
  const missing = Object.entries(config).filter(
    ([key, value]) => value !== undefined && !readOption(project, existing, key).length,
  )
  const lines = listFields(Object.fromEntries(missing), '    ')
    .map((field) => `\n    ${field},`)
    .join('')
  if (
    (darkMode === 'next-themes' || darkMode === 'connected') &&
    missing.some(([key]) => key === 'attribute' || key === 'migrateStorageKey')
  )
    throw new ManualStep(
      `Add these options to ${existing.path}, which take the place of ${darkMode === 'connected' ? "the app's own dark switch" : "next-themes' props"}:${lines}`,
    )
  if (lines) project.notes.push(`To keep the app's own look, add these options to ${existing.path}:${lines}`)
}

function themeLayouts(project: Project, layouts: RootLayout[], configPath: string, adoption: Adoption): void {
  const { config, darkMode, nextThemes } = adoption
  const attributes = [config.attribute ?? []].flat()
  const isSchemeChosen = followsChoice(config.stylesheet)
  for (const layout of layouts) {
    const provider = nextThemes.get(layout.path)
    const settings: LayoutSettings = {
      configPath,
      readsRequest: config.rendering !== 'static',
      isShared: config.rendering === 'static' && !!config.tenants,
      // A root layout that next-themes never reached was always light.
      forcedTheme: nextThemes.size && !provider ? 'light' : provider?.forcedTheme,
      attributes,
      themeClasses: listThemeClasses(config),
      setsColorScheme: !!provider?.enableColorScheme,
      storageKey: adoption.storageKey,
      disablesTransitions: provider?.disableTransitionOnChange,
      stylesControls: isSchemeChosen && darkMode !== 'next-themes' && darkMode !== 'connected',
    }
    makeServerComponent(project, layout)
    // Several layouts may share one document.
    if (!isThemed(project, layout)) themeDocument(project, layout.documentPath, settings)
    if (isSchemeChosen && !settings.isShared) addViewport(project, layout.path, settings)
  }
}

/** The options for rendering per request, once it is known that every page can be. */
function perRequestConfig(project: Project, pages: Page[], { config }: Adoption): ThemingConfig {
  checkPagesCanBeDynamic(project, pages)
  noteUnlistedParams(project, pages)
  const staticPages = pages.filter((page) => isForcedStatic(project, page))
  if (!staticPages.length) return { ...config, ...SAMPLE_TENANTS }
  project.notes.push(
    "Pages with dynamic = 'force-static' stay static, and have the app's own look on every host.",
  )
  // Such a page cannot read the cookie, so the script must.
  return { ...config, attribute: config.attribute ?? [], script: true, ...SAMPLE_TENANTS }
}

/** A package of the same monorepo, which may hold the app's colours or its dark switch. */
function findUninstalledPackage({ dependencies, manifestOf }: Project): string | undefined {
  return Object.keys(dependencies).find(
    (name) => String(dependencies[name]).startsWith('workspace:') && !Object.keys(manifestOf(name)).length,
  )
}

/** Makes every edit in the project's workspace, or throws a `ManualStep`. */
export async function planEdits(project: Project, wishes: Wishes): Promise<Plan> {
  const { accent } = wishes
  const layouts = findRootLayouts(project)
  if (project.isAtLeast('next', OLDEST_NEXT) === false)
    throw new ManualStep(
      `Upgrade Next to ${OLDEST_NEXT} or later. Until then, next-tincture/next-themes works with any version.`,
    )
  const missing = findUninstalledPackage(project)
  if (missing)
    throw new ManualStep(`Install the dependencies, so that the styles and code of ${missing} can be read.`)
  const { path: configPath, existing } = findConfig(project)
  const [rendering] = readOption(project, existing, 'rendering')
  const isStatic = existing ? rendering === 'static' : wishes.isStatic || isExported(project)
  if (wishes.isStatic && !isStatic)
    throw new ManualStep(
      `Set rendering: 'static' in ${configPath}. To keep its tenants, set brandPath: '${BRAND_PATH}' too, and take ` +
        'createThemeMiddleware, and the instant and generateViewport that came with it, out of the app.',
    )
  const hasTenants = existing
    ? readOption(project, existing, 'tenants').length > 0
    : wishes.hasTenants || !isStatic
  if (isStatic && wishes.hasTenants && !hasTenants)
    throw new ManualStep(
      `Add tenants and brandPath: '${BRAND_PATH}' to ${configPath}, and take its generateViewport out of the root layout.`,
    )
  const brandPath = isStatic && hasTenants ? chooseBrandPath(project, existing) : undefined

  const allPages = findPages(project)
  const pages = allPages.filter(({ files }) => isUnderLayout(layouts, files[0]!))
  const style = readStyle(project.graph.module(layouts[0]!.path))
  const unthemed = layouts.filter((layout) => !isThemed(project, layout))
  const request = { style, given: existing ? undefined : accent, isWanted: !existing && hasTenants }
  const adoption = unthemed.length || !existing ? await adoptStyles(project, layouts, request) : undefined
  if (adoption) {
    const config: ThemingConfig = isStatic
      ? { rendering: 'static', ...adoption.config, ...(brandPath && { brandPath, ...SAMPLE_TENANTS }) }
      : perRequestConfig(project, pages, adoption)
    if (existing) checkExistingConfig(project, existing, adoption)
    else project.workspace.write(configPath, configCode(config, style))
    themeLayouts(project, unthemed, configPath, { ...adoption, config })
  }
  if (existing && accent)
    setAccent(project, configPath, await readoptAccent(project, layouts, { ...request, given: accent }))
  const hasSampleTenant = !existing && hasTenants
  if (brandPath) addBrandRoute(project, brandPath, configPath, style)
  if (isStatic) return { isStatic, dynamicRoutes: [], darkMode: adoption?.darkMode, hasSampleTenant }

  addMiddleware(project, configPath, allPages, style)
  keepUploadsWhole(project)
  const hasEmptyShell = rendering !== 'cached' && hasCacheComponents(project)
  if (hasEmptyShell) {
    for (const { path } of layouts) allowBlocking(project, path)
    const hasAddedViewport = unthemed.length > 0 && followsChoice(adoption?.config.stylesheet)
    if (hasAddedViewport) limitInstantValidation(project)
  }
  const dynamicPages = rendering === 'cached' ? [] : pages.filter((page) => !isForcedStatic(project, page))
  return {
    isStatic,
    dynamicRoutes: [...new Set(dynamicPages.map(({ route }) => route))].sort(),
    darkMode: adoption?.darkMode,
    hasSampleTenant,
    hasEmptyShell,
  }
}
