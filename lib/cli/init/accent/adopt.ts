import { parse } from 'postcss'
import { findColors } from '../../../postcss/find-colors'
import type { AccentOptions } from '../../../recolor/options'
import type { CodeStyle } from '../code/editor'
import type { Module } from '../code/module'
import { type FoundAccent, readLibraryAccent } from '../libraries/find'
import type { Project } from '../project'
import { type CompiledSheet, compileStyles } from '../styles/compile'
import type { Styles } from '../styles/dark-mode'
import { chooseAccent, type Evidence, fromLibrary } from './choose'
import { editScripts } from './edit-scripts'
import { listPaints } from './paints'
import { addPostcssPlugin } from './postcss-config'
import { describeChoice, describeImages, describeUnreached } from './report'
import { readRootVariables } from './root-variables'
import { listScriptColors } from './script-colors'
import { byScheme, findShades } from './shades'
import { describeLabel, describeText } from './text'

const unique = (colors: string[]): string[] | undefined => (colors.length ? [...new Set(colors)] : undefined)
const hexesOf = (colors: { hex: string }[]): string[] => colors.map(({ hex }) => hex)

function gatherEvidence(
  styles: Styles,
  compiled: CompiledSheet[],
  scripts: Module[],
  library?: FoundAccent,
): Evidence {
  // Tailwind 4 leaves the variables that nothing uses out of its output, so the source is read too.
  const roots = [...styles.sheets, ...compiled].map(({ root }) => root)
  const variables = readRootVariables([...roots, parse(library?.css ?? '')], styles.daisy)
  return {
    variables,
    paints: listPaints(compiled, variables, scripts),
    scriptColors: listScriptColors(scripts),
  }
}

/** Finds the app's accent, and makes the edits through which a tenant's colour reaches it. */
export async function adoptAccent(
  project: Project,
  styles: Styles,
  style: CodeStyle,
  given?: string,
): Promise<AccentOptions | undefined> {
  const scripts = project.graph.modules(styles.scripts.map(({ path }) => path))
  const { sheets, isComplete } = await compileStyles(project, scripts, styles.sheets)
  const library = readLibraryAccent(project, styles.libraries, scripts)
  const evidence = gatherEvidence(styles, sheets, scripts, library)
  const ofLibrary = library && fromLibrary(evidence.variables, library)
  const { accent, rival } = chooseAccent(evidence, ofLibrary, given)
  if (!accent) return

  const color = byScheme([accent.color.light, accent.color.dark])
  const owner = accent.color.light === ofLibrary?.color.light ? library : undefined
  const { variables, paints, scriptColors, unusedSteps } = findShades(project, accent, evidence, owner)
  const compiled = paints.filter(({ variable }) => !variable)
  const asCss = scriptColors.filter(({ isCss }) => isCss)
  const inTheme = (owner?.shades ?? []).flatMap(findColors).map(({ literal }) => literal)

  if (compiled.length) addPostcssPlugin(project, color, style)
  const unreached = editScripts(project, scriptColors, scripts).filter(
    ({ module, node }) => !library?.holds(module, node),
  )
  project.notes.unshift(describeChoice(accent, rival))
  project.notes.push(...describeUnreached(unreached), ...describeImages(project, scripts, accent.color.light))

  const isAllTextSeen =
    isComplete &&
    styles.libraries.every(({ isCompiled }) => isCompiled) &&
    !asCss.some(({ key }) => key === 'color')
  return {
    color,
    label: describeLabel(accent, evidence, scripts),
    text: isAllTextSeen ? describeText(accent, paints) : undefined,
    variables,
    compiled: unique([...unusedSteps, ...hexesOf([...compiled, ...asCss])]),
    scripts: unique(hexesOf([...inTheme, ...scriptColors.filter(({ isCss }) => !isCss)])),
  }
}
