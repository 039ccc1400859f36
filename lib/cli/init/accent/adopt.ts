import { parse } from 'postcss'
import { findColors } from '../../../postcss/find-colors'
import { isColorful, isShadeOf } from '../../../recolor/family'
import { readLiteral } from '../../../recolor/literal'
import type { AccentOptions } from '../../../recolor/options'
import { isRecord } from '../../../shared/objects'
import { type Scheme, SCHEMES } from '../../../tokens/schema'
import type { CodeStyle } from '../code/editor'
import { contains } from '../code/module'
import { readLibraryAccent } from '../libraries/find'
import { loadInstalled } from '../packages'
import type { Project } from '../project'
import { compileStyles } from '../styles/compile'
import type { Styles } from '../styles/dark-mode'
import { type Candidate, chooseAccent, fromVariable } from './choose'
import { byScheme, listAccentPaints, listVariables, stemOf } from './describe'
import { editScripts } from './edit-scripts'
import { listPaints, type Paint } from './paints'
import { addPostcssPlugin } from './postcss-config'
import { describeChoice, describeImages, describeUnreached } from './report'
import { readRootVariables, type RootVariables } from './root-variables'
import { listScriptColors, type ScriptColor } from './script-colors'
import { describeText, findLabel } from './text'

const MIN_CATEGORIES = 4

const unique = (colors: string[]): string[] | undefined => (colors.length ? [...new Set(colors)] : undefined)

/** Tailwind builds only the steps that are used today. A step that is used tomorrow should be the tenant's too. */
function completeTailwindScale(
  project: Project,
  accentPaints: Paint[],
  accent: Candidate,
  variables: RootVariables,
): string[] {
  const main = accentPaints.find(
    ({ hex, className = '' }) => hex === accent.color.light && /-\d+$/.test(className),
  )
  const name = main && stemOf(main.className!)
  const scale = name && Object(loadInstalled(project.workspace.folder, 'tailwindcss/colors'))[name]
  const steps = isRecord(scale) ? Object.entries(scale as Record<string, string>) : []
  if (!steps.some(([, value]) => readLiteral(value)?.hex === accent.color.light)) return []
  if (!main?.variable) return steps.map(([, value]) => readLiteral(value)!.hex)
  for (const [step, value] of steps)
    for (const scheme of SCHEMES)
      if (!variables[scheme].has(`--color-${name}-${step}`))
        variables[scheme].set(`--color-${name}-${step}`, value)
  return []
}

function describeLabel(
  accent: Candidate,
  paints: Paint[],
  variables: RootVariables,
  { scripts }: Styles,
): AccentOptions['label'] {
  const inVariable = (name: string, scheme: Scheme): string | undefined =>
    readLiteral(variables[scheme].get(name) ?? '')?.hex
  const labels = SCHEMES.map(
    (scheme) =>
      findLabel(
        accent,
        scheme,
        paints,
        scripts,
        ({ variable = '', hex }) => inVariable(variable, scheme) ?? hex,
      ) ??
      ['-foreground', '-content', 'c'].map((end) => inVariable(accent.variable + end, scheme)).find(Boolean),
  )
  return labels.every(Boolean) ? byScheme(labels as string[]) : undefined
}

/** Finds the app's accent, and makes the edits through which a tenant's colour reaches it. */
export async function adoptAccent(
  project: Project,
  styles: Styles,
  style: CodeStyle,
  given?: string,
): Promise<AccentOptions | undefined> {
  const scripts = project.graph.modules(styles.scripts.map(({ path }) => path))
  const { libraries } = styles
  const compiled = await compileStyles(project, scripts, styles.sheets)
  const library = readLibraryAccent(project, libraries, scripts)
  // Tailwind 4 leaves the variables that nothing uses out of its output, so the source is read too.
  const roots = [...styles.sheets, ...compiled.sheets]
    .map(({ root }) => root)
    .concat(parse(library?.css ?? ''))
  const variables = readRootVariables(roots, styles.daisy)
  const paints = listPaints(compiled.sheets, variables, scripts)
  const scriptColors = listScriptColors(scripts)

  const inLibrary = library?.variables?.map((name) => fromVariable(variables, name)).find(Boolean)
  const color = library?.color ?? inLibrary?.color
  const ofLibrary = color && { ...inLibrary, color, reason: `the primary colour of ${library!.name}` }
  const { accent, rival } = chooseAccent({ variables, paints, scriptColors }, ofLibrary, given)
  if (!accent) return

  // A library declares every hue that it has, of which the app's accent is one.
  const read = new Set([...paints.filter(({ sheet }) => !sheet.isLibrary).map(({ variable }) => variable)])
  const isOwn = accent.color.light === ofLibrary?.color.light
  const isUnused = (name: string): boolean =>
    !!library?.scale && isOwn && !library.scale.test(name) && !read.has(name)
  const unusedSteps = completeTailwindScale(
    project,
    listAccentPaints(accent, paints, listVariables(accent, variables, isUnused)),
    accent,
    variables,
  )
  const accentVariables = listVariables(accent, variables, isUnused)
  const accentPaints = listAccentPaints(accent, paints, accentVariables)
  const inCss = accentPaints.filter(({ variable }) => !variable).map(({ hex }) => hex)

  const known = [
    ...Object.values(accentVariables ?? {})
      .flat()
      .flatMap((value) => readLiteral(value ?? '')?.hex ?? []),
    ...inCss,
  ]
  const isAccent = (hex: string): boolean =>
    SCHEMES.some(
      (scheme) =>
        isColorful(accent.color[scheme]) &&
        (isShadeOf(accent.color[scheme], hex) || (known.includes(hex) && isColorful(hex))),
    )
  // Among colours for categories, such as labels or a picker's swatches, one is near the accent only by chance.
  const isAmongOthers = ({ module, node }: ScriptColor): boolean => {
    const list = module.ancestors(node).findLast(({ type }) => /^(Array|Object)Expression$/.test(type))
    const others = scriptColors.filter(
      (one) =>
        one.module === module &&
        list &&
        contains(list, one.node) &&
        isColorful(one.hex) &&
        !isAccent(one.hex),
    )
    return others.length >= MIN_CATEGORIES && !library?.holds(module, node)
  }
  const inScripts = scriptColors.filter(
    (color) =>
      isAccent(color.hex) && ([...known, accent.color.light].includes(color.hex) || !isAmongOthers(color)),
  )
  const unreached = editScripts(project, inScripts, scripts).filter(
    ({ module, node }) => !library?.holds(module, node),
  )
  if (inCss.length) addPostcssPlugin(project, byScheme([accent.color.light, accent.color.dark]), style)
  project.notes.unshift(describeChoice(accent, rival))
  project.notes.push(...describeUnreached(unreached), ...describeImages(project, scripts, accent.color.light))

  const isTextSeen =
    compiled.isComplete &&
    libraries.every(({ isCompiled }) => isCompiled) &&
    !inScripts.some(({ isCss, key }) => isCss && key === 'color')
  const shades =
    (isOwn && library?.shades?.flatMap((value) => findColors(value).map(({ literal }) => literal.hex))) || []
  return {
    color: byScheme([accent.color.light, accent.color.dark]),
    label: describeLabel(accent, paints, variables, { ...styles, scripts }),
    text: isTextSeen ? describeText(accent, accentPaints) : undefined,
    variables: accentVariables,
    compiled: unique([
      ...unusedSteps,
      ...inCss,
      ...inScripts.filter(({ isCss }) => isCss).map(({ hex }) => hex),
    ]),
    scripts: unique([...shades, ...inScripts.filter(({ isCss }) => !isCss).map(({ hex }) => hex)]),
  }
}
