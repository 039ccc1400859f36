import { posix } from 'node:path'
import type { Project } from '../project'
import { findAppFiles, type RootLayout } from '../routes'
import { hasLibrarySwitch } from '../styles/dark-mode'
import { findProviders } from './find'
import { listScripts, removeNextThemes, usesNextThemes } from './remove'
import { manualMigration, type NextThemesSettings, readSettingsByLayout } from './settings'

/** Our hook needs the root layout's provider, which the Pages Router and global-error do not have. */
function checkOnlyUnderLayouts({ graph, files, base, appFolder }: Project): void {
  const starts = [posix.join(base, 'pages/'), `${appFolder}/global-error.`]
  const outside = files.filter((path) => starts.some((start) => path.startsWith(start)))
  const user = graph.modules(graph.reach(outside)).find(usesNextThemes)
  if (user)
    throw manualMigration(
      `${user.path} uses next-themes for the Pages Router or global-error, which have no root layout. Stop it doing so.`,
    )
}

/** Replaces next-themes, and returns what each root layout had asked of it. */
export function migrateFromNextThemes(
  project: Project,
  layouts: RootLayout[],
): Map<string, NextThemesSettings> {
  const scripts = listScripts(project)
  if (!scripts.some(usesNextThemes)) return new Map()
  const appFiles = findAppFiles(project)
  const providers = findProviders(project, scripts).filter(({ module }) => appFiles.has(module.path))
  // The hooks then talk to the library's provider, and must go on doing so.
  if (!providers.length && hasLibrarySwitch(project)) return new Map()

  const settings = readSettingsByLayout(project, providers, layouts)
  if (providers.length && !settings.size)
    throw manualMigration(
      `The theme provider in ${providers[0]!.module.path} covers only some pages. Move it into the root layout.`,
    )
  checkOnlyUnderLayouts(project)
  removeNextThemes(project, appFiles)

  project.notes.push('Nothing imports next-themes now, so you can uninstall it.')
  const wrappers = providers
    .map(({ module }) => module.path)
    .filter((path) => !layouts.some((layout) => layout.documentPath === path))
  for (const path of new Set(wrappers))
    project.notes.push(`${path} no longer holds a theme provider. If that was its only job, remove it.`)
  const { storageKey } = [...settings.values()][0] ?? {}
  const readsOldKey = (text: string): boolean =>
    [`localStorage.${storageKey}`, `getItem('${storageKey}')`, `getItem("${storageKey}")`].some((code) =>
      text.includes(code),
    )
  for (const { path } of scripts.filter(({ path, text }) => appFiles.has(path) && readsOldKey(text)))
    project.notes.push(`${path} reads the choice from localStorage. It is in the "theme" cookie from now on.`)
  return settings
}
