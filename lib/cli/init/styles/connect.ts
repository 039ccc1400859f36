// Hands an app's own dark switch to the cookie: a library's, one in localStorage, or one with a cookie of its own.
import type * as t from '@babel/types'
import { evaluate } from '../code/evaluate'
import {
  findProperties,
  importedName,
  importsFrom,
  type Module,
  nameOf,
  placeOf,
  tagOf,
} from '../code/module'
import { readAppTheme } from '../libraries/find'
import type { Library, Marker } from '../libraries/library'
import { rendersProvider } from '../libraries/wrap-provider'
import { removeSpentImports } from '../next-themes/imports'
import type { Project } from '../project'
import type { DaisyThemes } from './daisy'

export interface Connection {
  kind: 'connected'
  marker?: Marker
  defaultTheme: string
  hasSystem: boolean
  /** The app's own cookie, which becomes ours. */
  cookie?: string
  /** What the marker's attribute holds in light, where that is not `light`. */
  light?: string
  /** The key of localStorage that choices move out of, or that the app's switch goes on using. */
  storageKey?: string
  sharedKey?: string
  /** The library whose provider must be wrapped. */
  library?: Library
}

interface OwnThemes {
  scripts: Module[]
  daisy?: DaisyThemes
  hasMoreThemes: boolean
}

const THEME_KEY = /^(?:[\w.]+[-_:.])?(?:theme|colou?r[-_]?(?:mode|scheme|theme)|theme[-_]?mode)$/i
const CHOICES = ['light', 'dark', 'system']

const importedNames = (module: Module, from: RegExp): { name: string; local: string }[] =>
  module
    .find('ImportDeclaration')
    .filter(({ source }) => from.test(/^(@[^/]+\/)?[^/]*/.exec(source.value)![0]))
    .flatMap(({ specifiers }) => specifiers)
    .map((one) => ({
      name: importedName(one) === 'default' ? one.local.name : importedName(one),
      local: one.local.name,
    }))

/** Takes out the library's first-paint script and the props that it spreads on `<html>`. */
function removeReplaced(project: Project, { packages, switch: own }: Library, scripts: Module[]): void {
  for (const before of project.graph.modules(scripts.map(({ path }) => path))) {
    const locals = importedNames(before, packages)
      .filter(({ name }) => own!.replaces.test(name))
      .map(({ local }) => local)
    if (!locals.length) continue
    project.edit(before.path, (editor) => {
      for (const node of before.find('JSXElement', 'JSXSpreadAttribute'))
        if (locals.includes(node.type === 'JSXElement' ? tagOf(node) : nameOf(node.argument)!))
          editor.removeItem(node)
    })
    project.edit(before.path, (editor) => removeSpentImports(editor, before))
  }
}

/** MUI's variables follow only the OS, or an attribute with no value, until they are told to follow a class. */
function selectByClass(project: Project, scripts: Module[]): void {
  for (const module of project.graph.modules(scripts.map(({ path }) => path))) {
    for (const { value } of findProperties(module, 'cssVariables').slice(0, 1)) {
      const selector = findProperties(module, 'colorSchemeSelector')[0]?.value
      project.edit(module.path, (editor) => {
        const option = editor.styled("colorSchemeSelector: 'class'")
        if (selector)
          return (
            /^.(media|data).$/.test(module.source(selector)) &&
            editor.replace(selector, editor.quoted('class'))
          )
        if (value.type === 'ObjectExpression') editor.insert(value.start! + 1, ` ${option},`)
        else editor.replace(value, `{ ${option} }`)
      })
    }
  }
}

export function connectLibrary(
  project: Project,
  libraries: Library[],
  scripts: Module[],
): Connection | undefined {
  const app = readAppTheme(project, scripts)
  const props = scripts.flatMap((module) => module.find('JSXAttribute')).map(({ name }) => nameOf(name))
  const library = libraries.find(
    (one) =>
      one.switch &&
      rendersProvider(one, scripts) &&
      !one.switch.overriddenBy.some((prop) => props.includes(prop)) &&
      scripts.some((module) =>
        importedNames(module, one.packages).some(({ name }) => one.switch!.shownBy.test(name)),
      ),
  )
  if (!library?.switch) return
  const { marker, storageKey, defaultTheme } = library.switch
  const wanted = String(defaultTheme(app))
  const connection = {
    marker: marker(app),
    storageKey,
    defaultTheme: CHOICES.includes(wanted) ? wanted : 'system',
  }
  removeReplaced(project, library, scripts)
  if (connection.marker && library.name === 'MUI') selectByClass(project, scripts)
  return { kind: 'connected', ...connection, hasSystem: true, library }
}

interface KeyedCall {
  module: Module
  call: t.CallExpression
  callee: string
  key: string
}

/** Calls whose first argument is a name that a theme might be saved under. */
function listKeyedCalls({ graph }: Project, scripts: Module[]): KeyedCall[] {
  return scripts.flatMap((module) =>
    module.find('CallExpression').flatMap((call) => {
      const callee = module.source(call.callee)
      const key =
        /get|set|remove|persist|save/i.test(callee) &&
        !/Attribute|Property|params/i.test(callee) &&
        call.arguments[0] &&
        evaluate(call.arguments[0], { graph, module })
      return typeof key === 'string' && THEME_KEY.test(key) ? { module, call, callee, key } : []
    }),
  )
}

/** What the app shows when nothing is saved, as far as a fallback in these files tells. */
function readFallback(modules: Module[]): Pick<Connection, 'defaultTheme' | 'hasSystem'> {
  const text = modules.map((module) => module.text).join('\n')
  const named = /(?:\?\?|\|\||defaultValue:|defaultTheme\s*[:=])\s*(?:["']|\w+\.)(light|dark|system)\b/i.exec(
    text,
  )?.[1]
  const followsOs = text.includes('prefers-color-scheme')
  const defaultTheme =
    named?.toLowerCase() ?? (followsOs ? 'system' : /useState(<.*>)?\(.dark/.test(text) ? 'dark' : 'light')
  return { defaultTheme, hasSystem: followsOs || /["']system["']/.test(text) }
}

/** The keys of packages that keep a switch in localStorage. */
const PACKAGE_KEYS = {
  'theme-change': 'theme',
  '@heroui/use-theme': 'heroui-theme',
  '@nextui-org/use-theme': 'nextui-theme',
  'flowbite-react': 'flowbite-theme-mode',
}

/** A switch that stores themes' names under one key needs no edit: `<ThemeStorage>` keeps that key in step. */
function connectLocalStorage(
  marker: Marker,
  light: string,
  calls: KeyedCall[],
  scripts: Module[],
): Connection | undefined {
  const writes = [
    ...calls
      .filter(({ callee }) => /localStorage\.setItem$/.test(callee))
      .map(({ module, key, call }) => ({ module, key, isName: !/JSON|String/.test(module.source(call)) })),
    ...scripts.flatMap((module) => {
      const key = /localStorage\.(\w+) *=(?!=)/.exec(module.text)?.[1]
      return key && THEME_KEY.test(key) ? { module, key, isName: true } : []
    }),
  ].map((write) => ({
    ...write,
    isName: write.isName && [marker.value, light].every((name) => write.module.text.includes(name)),
  }))
  const ofPackages = Object.entries(PACKAGE_KEYS).flatMap(([name, key]) =>
    scripts.filter((module) => importsFrom(module, name)).map((module) => ({ module, key, isName: true })),
  )
  const all = writes.length ? writes : ofPackages
  if (!all.length || all.some(({ key, isName }) => key !== all[0]!.key || !isName)) return
  const readers = calls.filter(({ callee }) => callee.includes('localStorage')).map(({ module }) => module)
  const bootScripts = scripts.filter(
    ({ text }) => text.includes('localStorage') && text.includes('documentElement'),
  )
  const fallback = readFallback([...all.map(({ module }) => module), ...readers, ...bootScripts])
  return { kind: 'connected', marker, light, sharedKey: all[0]!.key, ...fallback }
}

function connectCookie(marker: Marker, calls: KeyedCall[], scripts: Module[]): Connection | undefined {
  const assigned = scripts.flatMap((module) => {
    const key = /document\.cookie\s*=\s*["'`]([\w.-]+)=/.exec(module.text)?.[1]
    return key && THEME_KEY.test(key) ? { module, key } : []
  })
  // A helper may hide the cookie, in an app whose first-paint script reads one.
  const readsCookie = scripts.some(
    ({ text }) => text.includes('documentElement') && text.includes('document.cookie'),
  )
  const named = [
    ...assigned,
    ...calls.filter(({ callee }) => /cookie/i.test(callee) || (readsCookie && !/storage/i.test(callee))),
  ]
  const cookie = (named.find(({ key }) => key === 'theme') ?? named[0])?.key
  if (!cookie || !/^[\w.-]+$/.test(cookie)) return
  const declaring = scripts.filter(
    (module) => findProperties(module, cookie).length && module.text.includes('defaultValue:'),
  )
  const users = named.filter(({ key }) => key === cookie).map(({ module }) => module)
  const { defaultTheme } = readFallback([...declaring, ...users])
  return { kind: 'connected', marker, cookie, defaultTheme, hasSystem: true }
}

export function connectOwnSwitch(
  project: Project,
  marker: Marker,
  { scripts, daisy, hasMoreThemes }: OwnThemes,
): Connection | undefined {
  // Ours knows only light and dark, and would undo any other.
  if (hasMoreThemes && marker.attribute === 'data-theme') return
  const calls = listKeyedCalls(project, scripts)
  const connection =
    connectLocalStorage(marker, daisy?.light ?? 'light', calls, scripts) ??
    connectCookie(marker, calls, scripts)
  // daisyUI follows the OS by itself until a theme is named.
  const followsOs =
    daisy?.dark &&
    connection?.defaultTheme === 'light' &&
    !scripts.some(({ text }) => /data-theme=["']/.test(text))
  return followsOs ? { ...connection, defaultTheme: 'system', hasSystem: true } : connection
}

/** For a switch that cannot be edited safely. */
export function describeOwnSwitch({ attribute }: Marker, scripts: Module[]): string {
  const writes = attribute === 'class' ? /classList|className/ : new RegExp(`${attribute}|dataset`)
  const lines = scripts.flatMap((module) =>
    module
      .find('ExpressionStatement', 'VariableDeclaration', 'JSXAttribute')
      .filter((node) => !module.source(node).includes('\n') || node.type === 'JSXAttribute')
      .filter((node) => {
        const source = module.source(node)
        return (
          /theme|dark|mode/i.test(source) &&
          (/localStorage|document\.cookie/.test(source) ||
            (writes.test(source) &&
              node.type !== 'JSXAttribute' &&
              /documentElement|:root|html/.test(module.text)) ||
            nameOf('name' in node ? node.name : null) === (attribute === 'class' ? '' : attribute))
        )
      })
      .map((node) => `  ${placeOf(module, node)}  ${module.source(node).split('\n')[0]!.slice(0, 80)}`),
  )
  return [
    `The app's own dark switch stays in charge, and tenants' colours follow it. To have the first byte right, replace stylesheet.dark and usesDataTheme in the config with attribute: '${attribute}', script: true.`,
    `Then have the switch call setTheme from useTheme() of next-tincture/react${lines.length ? ', in place of these lines:' : '.'}`,
    ...lines,
  ].join('\n')
}
