// Hands a hand-written dark switch to the cookie, where it keeps a theme's name in localStorage or a cookie.
import type * as t from '@babel/types'
import { evaluate } from '../code/evaluate'
import {
  findElements,
  findAttribute,
  findProperties,
  importsFrom,
  type Module,
  placeOf,
} from '../code/module'
import type { Marker } from '../libraries/library'
import type { Project } from '../project'
import { type Connection, hasMoreThemes, type Styles } from '../styles/dark-mode'

const THEME_KEY = /^(?:[\w.]+[-_:.])?(?:theme|colou?r[-_]?(?:mode|scheme|theme)|theme[-_]?mode)$/i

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

export function connectOwnSwitch(project: Project, marker: Marker, styles: Styles): Connection | undefined {
  const { scripts, daisy } = styles
  // Ours knows only light and dark, and would undo any other.
  if (hasMoreThemes(styles) && marker.attribute === 'data-theme') return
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

/** The statements that save the choice or put it on `<html>`, and the attribute that a layout writes there. */
function listSwitchLines({ attribute }: Marker, module: Module): t.Node[] {
  const setsRoot = /documentElement|:root|\(.html.\)/.test(module.text)
  const writes =
    attribute === 'class' ? /classList|className *\+?= / : new RegExp(`['"]${attribute}['"]|dataset`)
  const statements = module.find('ExpressionStatement', 'VariableDeclaration').filter((node) => {
    const source = module.source(node)
    const isPart = /localStorage|document\.cookie/.test(source) || (setsRoot && writes.test(source))
    return isPart && /theme|dark|mode/i.test(source) && !source.includes('=> {')
  })
  const name = attribute === 'class' ? 'className' : attribute
  return [...statements, ...findElements(module, 'html').flatMap((html) => findAttribute(html, name) ?? [])]
}

/** For a switch that cannot be connected safely. */
export function describeOwnSwitch(marker: Marker, scripts: Module[]): string {
  const lines = scripts.flatMap((module) =>
    listSwitchLines(marker, module).map(
      (node) => `  ${placeOf(module, node)}  ${module.source(node).split('\n')[0]!.slice(0, 80)}`,
    ),
  )
  return [
    "The app's own dark switch stays in charge. To have the first byte right, replace the config's stylesheet.dark and " +
      `usesDataTheme with attribute: '${marker.attribute}', script: true.`,
    `Then have the switch call setTheme, from useTheme() of next-tincture/react${lines.length ? ', in place of these lines:' : '.'}`,
    ...lines,
  ].join('\n')
}
