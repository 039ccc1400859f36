import type { Scheme } from '../tokens/schema'
import { toCookieFormat } from './cookie'
import type { CookieFormat, CookieOptions, ThemeAttribute, ThemeRules } from './options'
import { computeState } from './state'
import type { TransitionEffect } from './transitions'

export interface ThemeStoreOptions {
  /** Each theme's scheme, by name. The default is `light` and `dark`. */
  themes?: Record<string, Scheme>
  /** The themes that `system` stands for, or `false`. The default is the first theme of each scheme. */
  system?: Record<Scheme, string> | false
  /** The default is `system` where it is offered, and otherwise the first theme. */
  defaultTheme?: string
  forcedTheme?: string
  /** Attributes of `<html>` that get the resolved theme. `data-theme`, unless listed, gets the choice itself. */
  attribute?: ThemeAttribute | ThemeAttribute[]
  /** What `attribute` gets for each theme that does not go by its name. */
  value?: Record<string, string>
  /** The default is `localStorage`. */
  storage?: 'cookie' | 'localStorage' | 'none'
  /** The localStorage key. The default is `theme`. */
  storageKey?: string
  /** The default is a cookie named `theme` that lasts a year. */
  cookie?: Partial<CookieOptions>
  transition?: TransitionEffect
}

interface StoreSettings {
  rules: ThemeRules
  cookie?: CookieFormat
  storageKey?: string
}

const ONE_YEAR = 365 * 24 * 60 * 60
const STORAGES = ['cookie', 'localStorage', 'none']

function firstPair(themes: ThemeRules['themes']): ThemeRules['system'] {
  const [light, dark] = ['light', 'dark'].map((scheme) =>
    Object.keys(themes).find((name) => themes[name] === scheme),
  )
  return light && dark ? { light, dark } : false
}

function expectOneOf(option: string, given: string | undefined, allowed: string[]): void {
  if (given !== undefined && !allowed.includes(given))
    throw new Error(`The option ${option} is "${given}". Use one of: ${allowed.join(', ')}.`)
}

/** Fills in the defaults in one place, so that the store and the script cannot disagree. */
export function readStoreOptions(options: ThemeStoreOptions): StoreSettings {
  const { themes = { light: 'light', dark: 'dark' }, storage = 'localStorage', forcedTheme, value } = options
  const names = Object.keys(themes)
  if (!names[0]) throw new Error('The option themes is empty. Name at least one theme.')
  const { system = firstPair(themes), defaultTheme = system ? 'system' : names[0] } = options
  const attribute = [options.attribute ?? []].flat()
  const rules = { themes, system, defaultTheme, forcedTheme, attribute, value }

  if (system) {
    expectOneOf('system.light', system.light, names)
    expectOneOf('system.dark', system.dark, names)
  }
  const choices = computeState(rules).themes
  expectOneOf('defaultTheme', defaultTheme, choices)
  expectOneOf('forcedTheme', forcedTheme, choices)
  expectOneOf('storage', storage, STORAGES)

  if (storage === 'none') return { rules }
  if (storage === 'localStorage') return { rules, storageKey: options.storageKey ?? 'theme' }
  const { name = 'theme', maxAge = ONE_YEAR, ...cookie } = options.cookie ?? {}
  expectOneOf('cookie.sameSite', cookie.sameSite, ['lax', 'strict', 'none'])
  return { rules, cookie: toCookieFormat({ ...cookie, name, maxAge }) }
}
