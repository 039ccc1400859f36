import type * as t from '@babel/types'
import { parse } from 'postcss'
import { evaluate, findDefinition } from '../code/evaluate'
import { findProperties, type Module, nameOf } from '../code/module'
import type { Project } from '../project'
import { ManualStep } from '../workspace'
import { schemeConditions, whileRoot } from './media-queries'
import { findAtRules, saveStylesheet, type Stylesheet, targetOf } from './stylesheets'

export interface Tailwind {
  /** With version 4, the stylesheet that imports it. */
  entry?: Stylesheet
  config?: Module
  /** What `dark:` looks for, as written. Absent where it follows the OS, which is the default. */
  darkSelector?: string
}

function readDarkMode({ graph }: Project, config: Module): string | undefined {
  const [property] = findProperties(config, 'darkMode')
  if (!property) return
  const [strategy, selector = '.dark'] = [evaluate(property.value, { graph, module: config })].flat()
  return strategy === 'media' || strategy === false ? undefined : [selector].flat().map(String).join()
}

export function readTailwind(project: Project, sheets: Stylesheet[]): Tailwind | undefined {
  const uses =
    (name: RegExp, target = /./) =>
    (sheet: Stylesheet): boolean =>
      findAtRules(sheet.root, name).some((rule) => target.test(targetOf(rule)))
  const entry = sheets.find(uses(/^import$/, /^tailwindcss(\/(index|utilities)(\.css)?)?$/))
  const isVersion4 = !!entry && project.isAtLeast('tailwindcss', '4') !== false
  if (!entry && !sheets.some(uses(/^tailwind$/))) return

  // Version 4 reads a config file only when a stylesheet names it.
  const config =
    !isVersion4 || sheets.some(uses(/^config$/)) ? project.findScript('tailwind.config') : undefined
  const variant = sheets
    .flatMap(({ root }) => findAtRules(root, /^(custom-)?variant$/))
    .findLast((rule) => /^dark\b/.test(rule.params) && (rule.name === 'custom-variant' || !rule.nodes))
  return {
    entry: isVersion4 ? entry : undefined,
    config,
    darkSelector: variant
      ? String(variant).replace(/^@\S+ dark/, '')
      : config && readDarkMode(project, config),
  }
}

function addCustomVariant(project: Project, entry: Stylesheet, chosen: string, notRefused: string): void {
  const variant = parse(`@custom-variant dark {
  @media screen {
    &${chosen} {
      @slot;
    }
  }
  @media (prefers-color-scheme: dark) {
    &${notRefused} {
      @slot;
    }
  }
}`).first!
  findAtRules(entry.root, /^import$/)
    .at(-1)!
    .after(variant)
  variant.raws.before = '\n\n'
  saveStylesheet(project, entry)
}

function findConfigObject(config: Module | undefined): t.ObjectExpression | undefined {
  let object = config && findDefinition(config, 'default')
  if (object?.type === 'Identifier') object = findDefinition(config!, object.name)
  return object?.type === 'ObjectExpression' ? object : undefined
}

function findOption({ properties }: t.ObjectExpression, name: string): t.ObjectProperty | undefined {
  return properties.find(
    (one): one is t.ObjectProperty => one.type === 'ObjectProperty' && nameOf(one.key) === name,
  )
}

function setDarkMode(project: Project, config: Module | undefined, chosen: string, notRefused: string): void {
  const value = `['variant', ['@media screen { &${chosen} }', '@media (prefers-color-scheme: dark) { &${notRefused} }']]`
  const object = findConfigObject(config)
  if (project.isAtLeast('tailwindcss', '3.4.1') === false)
    throw new ManualStep(
      'Upgrade Tailwind to 3.4.1 or later, where dark: can follow both a choice and the OS.',
    )
  if (!object?.properties[0])
    throw new ManualStep(
      `So that dark: follows the choice, add this to your Tailwind config:\n    darkMode: ${value}`,
    )

  const [first] = object.properties
  const existing = findOption(object, 'darkMode')
  project.edit(config!.path, (editor) => {
    const indent = editor.indentOf(first)
    const lines = value
      .replace(/\['@|, '@/g, (start) => `${start[0]}\n${indent}${editor.style.indent}'@`)
      .replace(/\]\]$/, `,\n${indent}]]`)
    if (existing) editor.replace(existing, `darkMode: ${lines}`)
    else editor.insert(first.start!, `darkMode: ${lines},\n${indent}`)
  })
}

/** Makes a `dark:` that follows the OS follow the visitor's choice first. */
export function rewriteDarkVariant(project: Project, { entry, config }: Tailwind, attribute: string): void {
  const { chosen, notRefused } = schemeConditions(attribute, 'dark')
  if (entry) addCustomVariant(project, entry, whileRoot(chosen), whileRoot(notRefused))
  else setDarkMode(project, config, whileRoot(chosen), whileRoot(notRefused))
}

/** Tailwind 3 drops a rule in `@layer` unless its class is written in a file that it scans, as the config is not. */
export function safelistClasses(
  project: Project,
  sheets: Stylesheet[],
  { entry, config }: Tailwind,
  classes: string[],
): void {
  if (entry || !config) return
  const layered = sheets.flatMap(({ root }) => findAtRules(root, /^layer$/)).join()
  const object = findConfigObject(config)
  const safelist = object && findOption(object, 'safelist')?.value
  const listed = safelist ? [evaluate(safelist, { graph: project.graph, module: config })].flat() : []
  const missing = classes.filter(
    (name) => new RegExp(`\\.${name}(?![\\w-])`).test(layered) && !listed.includes(name),
  )
  if (!missing.length) return

  const [first] = object?.properties ?? []
  if (!first || (safelist && safelist.type !== 'ArrayExpression')) {
    project.notes.push(
      `Add ${missing.join(', ')} to the safelist in ${config.path}, or Tailwind may drop those rules.`,
    )
    return
  }
  project.edit(config.path, (editor) => {
    const names = missing.map(editor.quoted).join(', ')
    if (safelist) editor.insert(safelist.start! + 1, listed.length ? `${names}, ` : names)
    else editor.insert(first.start!, `safelist: [${names}],\n${editor.indentOf(first)}`)
  })
}

/** Whether Tailwind would find this class in these scripts. A variant, as in `dark:flex`, does not count. */
export function namesClass(scripts: Module[], name: string): boolean {
  const word = new RegExp(`(?<![\\w-])${name}(?![\\w:-])`)
  return scripts.some(({ text }) => word.test(text))
}
