import { isRecord } from '../../../shared/objects'
import { evaluate } from '../code/evaluate'
import { findProperties, importsFrom, type Module } from '../code/module'
import type { Project } from '../project'
import { findAtRules, type Stylesheet, targetOf } from './stylesheets'

/** The names of daisyUI's default theme and of the one for a dark OS, where the app has them. */
export interface DaisyThemes {
  light?: string
  dark?: string
  /** Whether it has any others. */
  hasMore?: boolean
}

/** Version 4's options are in Tailwind's config. Its first theme is the default. */
function readFromConfig({ graph }: Project, config: Module): DaisyThemes {
  const option = (name: string): unknown =>
    findProperties(config, name).map(({ value }) => evaluate(value, { graph, module: config }))[0]
  const listed = option('themes')
  const names = Array.isArray(listed)
    ? listed.flatMap((one) => (isRecord(one) ? Object.keys(one) : String(one)))
    : ['light', 'dark']
  const dark = option('darkTheme') ?? 'dark'
  return {
    light: names[0],
    dark: names.slice(1).find((name) => name === dark),
    hasMore: listed === true || names.length > 2,
  }
}

export function readDaisyThemes(
  project: Project,
  sheets: Stylesheet[],
  config?: Module,
): DaisyThemes | undefined {
  if (config && importsFrom(config, 'daisyui')) return readFromConfig(project, config)
  const plugins = sheets.flatMap(({ root }) => findAtRules(root, /^plugin$/))
  const settingsOf = (name: string): Record<string, string>[] =>
    plugins
      .filter((plugin) => targetOf(plugin) === name)
      .map(({ nodes = [] }) =>
        Object.fromEntries(
          nodes.flatMap((node) =>
            node.type === 'decl' ? [[node.prop, node.value.replace(/["']/g, '')]] : [],
          ),
        ),
      )
  const [main] = settingsOf('daisyui')
  if (!main) return

  const listed = !main.themes || main.themes === 'all' ? 'light --default, dark --prefersdark' : main.themes
  const flagged = (flag: string): string | undefined =>
    settingsOf('daisyui/theme').findLast((custom) => custom[flag] === 'true')?.name ??
    listed
      .split(',')
      .find((entry) => entry.includes(`--${flag}`))
      ?.trim()
      .split(/\s/)[0]
  const [light, dark] = [flagged('default'), flagged('prefersdark')]
  const names = [
    ...listed.split(',').map((entry) => entry.trim().split(/\s/)[0]),
    ...settingsOf('daisyui/theme').map(({ name }) => name),
  ]
  return {
    light,
    dark,
    hasMore: main.themes === 'all' || names.some((name) => ![light, dark, 'false'].includes(name)),
  }
}
