import type { Editor } from '../code/editor'
import { importPath } from '../project'

export interface LayoutSettings {
  configPath: string
  readsRequest: boolean
  /** The layout is prerendered for every tenant, so it must not call `getTheme`, which then reads the request. */
  isShared: boolean
  forcedTheme?: string
  /** What the theme sets on `<html>` from now on, so that the app must stop writing it there. */
  attributes: string[]
  themeClasses: string[]
  setsColorScheme: boolean
  /** The key of localStorage that the app's own switch uses. */
  storageKey?: string
  disablesTransitions?: boolean
  /** Whether the app may come to use our controls, and so needs their stylesheet. */
  stylesControls: boolean
}

export const importTheming = (editor: Editor, { configPath }: LayoutSettings): string =>
  editor.addImport(importPath(editor.module.path, configPath), 'theming', 'tinctureTheming')

export function getThemeCall(editor: Editor, settings: LayoutSettings): string {
  const { forcedTheme } = settings
  const getTheme = editor.addImport('next-tincture/server', 'getTheme', 'getTinctureTheme')
  const theming = importTheming(editor, settings)
  return editor.styled(`${getTheme}(${theming}${forcedTheme ? `, { forcedTheme: '${forcedTheme}' }` : ''})`)
}
