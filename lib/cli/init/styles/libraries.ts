import { isRecord } from '../../../shared/objects'
import { importedName, importsFrom, type Module } from '../code/module'
import type { Marker } from '../libraries/library'
import { findInstalled, findLinkedPackage } from '../packages'
import { isOutside, type Project } from '../project'

/** Libraries that have next-themes inside, for when nothing is installed to ask. */
const PACKAGES_WITH_NEXT_THEMES = ['fumadocs-ui', 'nextra-theme-docs', 'nextra-theme-blog']

/** Libraries that mark `<html>` as dark themselves, once the app imports one of these names. */
const SWITCHES = [
  { from: /^@mantine\/core$/, names: /^MantineProvider$/, attribute: 'data-mantine-color-scheme' },
  { from: /^@mui\//, names: /InitColorSchemeScript$/, attribute: 'data-mui-color-scheme' },
  { from: /^@chakra-ui\//, names: /^(ColorModeScript|useColorMode)$/, attribute: 'data-theme' },
  { from: /^theme-change$/, names: /^themeChange$/, attribute: 'data-theme' },
  { from: /^flowbite-react$/, names: /^(ThemeModeScript|DarkThemeToggle|useThemeMode)$/, attribute: 'class' },
  { from: /^@[^/]+\/(next-themes|use-theme)$/, names: /^useTheme$/, attribute: 'class' },
]

export function findLibraryMarker(scripts: Module[]): Marker | undefined {
  if (
    scripts.some((module) => importsFrom(module, 'next-themes') && /setTheme|ThemeProvider/.test(module.text))
  )
    return { attribute: 'class', value: 'dark' }
  for (const { source, specifiers } of scripts.flatMap((module) => module.find('ImportDeclaration'))) {
    const imported = specifiers.flatMap((one) => [importedName(one), one.local.name])
    const found = SWITCHES.find(
      ({ from, names }) => from.test(source.value) && imported.some((name) => names.test(name)),
    )
    if (found) return { attribute: found.attribute, value: 'dark' }
  }
}

/** A library with another copy of next-themes than the app's never saw the app's provider, and so loses nothing. */
function hasOwnCopy({ dependencies, workspace: { folder } }: Project, library: string): boolean {
  const theirs = findInstalled(findInstalled(folder, library)!, 'next-themes')
  return 'next-themes' in dependencies && theirs !== findInstalled(folder, 'next-themes')
}

/** A package, or a file outside the project, that uses next-themes and would be cut off from any other provider. */
export function findNextThemesLibrary(project: Project, appFiles: Set<string>): string | undefined {
  const { dependencies, graph, manifestOf, workspace } = project
  const installed = Object.keys(dependencies).find((name) => {
    const { dependencies: needed, peerDependencies: peers } = manifestOf(name)
    const listsIt = [needed, peers].some((list) => isRecord(list) && 'next-themes' in list)
    // A package in the same repository is judged by the files that the app uses.
    return (
      PACKAGES_WITH_NEXT_THEMES.includes(name) ||
      (listsIt && !findLinkedPackage(workspace.folder, name) && !hasOwnCopy(project, name))
    )
  })
  const shared = graph.modules([...appFiles].filter(isOutside))
  return installed ?? shared.find((module) => importsFrom(module, 'next-themes'))?.path
}
