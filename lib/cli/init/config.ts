import { posix } from 'node:path'
import type { ThemeAttribute } from '../../client/options'
import { isRecord } from '../../shared/objects'
import type { StylesheetOptions } from '../../stylesheet/options'
import type { ThemingConfig } from '../../tenant/config'
import { applyStyle, type CodeStyle } from './code/editor'
import { evaluate } from './code/evaluate'
import { findExport } from './code/exports'
import { findProperties, type Module } from './code/module'
import type { Marker } from './libraries/library'
import type { NextThemesSettings } from './next-themes/settings'
import type { Project } from './project'
import type { DarkMode } from './styles/dark-mode'
import { ManualStep } from './workspace'

/** The second is for an app that has a theme.config of its own, as Nextra's do. */
const FILE_NAMES = ['theme.config', 'tincture.config']
const DARK_THEME_NAME = /dark|night|black|dim|dracula/
const MAX_INLINE_LENGTH = 56
const MAX_LINE_LENGTH = 76

const COMMENTS: Record<string, string> = {
  rendering: 'Pages stay prerendered, and a small script applies the cookie before the first paint.',
  brandPath: "Pages link to each host's stylesheet and icons here.",
  stylesheet: 'Your stylesheet stays in charge. Pages get only the variables that a tenant changes.',
  migrateStorageKey: 'Moves a choice that was saved in localStorage into the cookie.',
  tenants: 'Each is served at ID.localhost, or at ID.example.com with ROOT_DOMAIN=example.com.',
  fallback: 'Every other host gets your app as it is.',
}

export const SAMPLE_TENANTS: ThemingConfig = {
  inherit: true,
  tenants: { acme: { name: 'Acme', brand: { color: '#e11d48' } } },
  fallback: { tenant: 'default' },
}

/** The config that the project has, or else the path that a new one can take. */
export function findConfig({ findScript, base, extension }: Project): { path: string; existing?: Module } {
  const files = FILE_NAMES.map((name) => findScript(posix.join(base, name), name))
  const existing = files.find((module) => module && findExport(module, 'theming'))
  if (existing) return { path: existing.path, existing }
  const free = FILE_NAMES[files.indexOf(undefined)]
  if (!free)
    throw new Error(`${files[1]!.path} does not export "theming". Rename that file, and run this again.`)
  return { path: posix.join(base, `${free}.${extension}`) }
}

export function configForNextThemes(settings: NextThemesSettings): ThemingConfig {
  const { attribute, value, enableSystem, defaultTheme } = settings
  const named = settings.themes.filter((name) => name !== 'light' && name !== 'dark')
  const themes = named.map((name) => [name, { scheme: DARK_THEME_NAME.test(name) ? 'dark' : 'light' }])
  return {
    stylesheet: { colorScheme: settings.enableColorScheme || undefined },
    attribute: (attribute.length > 1 ? attribute : attribute[0]) as ThemeAttribute,
    value,
    script: true,
    migrateStorageKey: settings.storageKey,
    defaultTheme: defaultTheme === 'system' ? undefined : defaultTheme,
    brand:
      named.length || !enableSystem
        ? {
            themes: named.length ? Object.fromEntries(themes) : undefined,
            system: enableSystem ? undefined : false,
          }
        : undefined,
  }
}

const selectorFor = ({ attribute, value }: Marker): string =>
  attribute === 'class' ? `.${value}` : `[${attribute}=${value}]`

export function configForDarkMode(mode: DarkMode): ThemingConfig {
  switch (mode.kind) {
    case 'never':
      return { stylesheet: { dark: false } }
    case 'always':
      return { stylesheet: { dark: true }, defaultTheme: 'dark' }
    case 'own-switch':
      return { stylesheet: { dark: selectorFor(mode.marker) } }
    case 'os':
      return { stylesheet: { colorScheme: mode.needsColorScheme || undefined } }
    case 'daisy': {
      const { light, dark } = mode
      const value = light === 'light' && dark === 'dark' ? undefined : { light, dark }
      return { stylesheet: { colorScheme: true }, attribute: 'data-theme', value, script: true }
    }
    case 'connected': {
      const { marker, light = 'light', defaultTheme, cookie, storageKey, hasSystem } = mode
      return {
        attribute: marker?.attribute as ThemeAttribute | undefined,
        value:
          !marker || (marker.value === 'dark' && light === 'light')
            ? undefined
            : { light, dark: marker.value },
        script: marker && true,
        cookie: cookie && cookie !== 'theme' ? { name: cookie } : undefined,
        migrateStorageKey: storageKey,
        defaultTheme: defaultTheme === 'system' ? undefined : defaultTheme,
        brand: hasSystem ? undefined : { system: false },
      }
    }
    case 'marker': {
      const { attribute, value } = mode.marker
      return {
        attribute: attribute as ThemeAttribute,
        value: value === 'dark' ? undefined : { dark: value },
        script: true,
        defaultTheme: mode.isFixed ? 'dark' : 'light',
      }
    }
  }
}

export function toCode(value: unknown, indent: string): string {
  if (typeof value === 'string')
    return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", '\\u0027')}'`
  if (Array.isArray(value)) {
    const items = value.map((item) => toCode(item, indent)).join(', ')
    if (items.length <= MAX_LINE_LENGTH) return `[${items}]`
    const lines = `${items},`.match(new RegExp(`\\S.{0,${MAX_LINE_LENGTH}}',`, 'g')) ?? [items]
    return `[\n${lines.map((line) => `${indent}  ${line}\n`).join('')}${indent}]`
  }
  if (!isRecord(value)) return String(value)
  const fields = listFields(value, `${indent}  `)
  const inline = fields.length ? `{ ${fields.join(', ')} }` : '{}'
  if (inline.length <= MAX_INLINE_LENGTH && !inline.includes('\n')) return inline
  return `{\n${fields.map((field) => `${indent}  ${field},\n`).join('')}${indent}}`
}

/** An object's fields as source code. */
export function listFields(object: object, indent = '  '): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${/^[a-z]\w*$/i.test(key) ? key : toCode(key, '')}: ${toCode(value, indent)}`)
}

export function configCode(config: ThemingConfig, style: CodeStyle): string {
  const lines = listFields(config).flatMap((field) => {
    const comment = COMMENTS[field.split(':')[0]!]
    return [...(comment ? [`  // ${comment}`] : []), `  ${field},`]
  })
  const code = `import { defineTheming } from 'next-tincture';\n\nexport const theming = defineTheming({\n${lines.join('\n')}\n});\n`
  return applyStyle(code, style)
}

/** Writes `stylesheet.accent` into a config that exists, in place of any that it has. */
export function setAccent(project: Project, path: string, accent: StylesheetOptions['accent']): void {
  project.edit(path, (editor) => {
    const { module } = editor
    const stylesheet = findProperties(module, 'stylesheet')[0]?.value
    if (stylesheet?.type !== 'ObjectExpression')
      throw new ManualStep(`--accent is for an app with its own stylesheet. Add stylesheet: {} to ${path}.`)
    const old = findProperties(module, 'accent').find((one) => stylesheet.properties.includes(one))
    if (
      old &&
      JSON.stringify(evaluate(old.value, { graph: project.graph, module })) === JSON.stringify(accent)
    )
      return
    const indent = editor.indentOf(stylesheet) + editor.style.indent
    const code = editor.styled(`accent: ${toCode(accent, '')}`).replaceAll('\n', `\n${indent}`)
    if (old) editor.replace(old, code)
    else editor.insert(stylesheet.start! + 1, `\n${indent}${code},`)
  })
}
