import type { StylesheetOptions } from '../../../stylesheet/options'
import type { Scheme } from '../../../tokens/schema'

/** A class or an attribute's value that a selector looks for. */
export interface Marker {
  attribute: string
  value: string
}

/** What a library's row may ask about the app. */
export interface AppTheme {
  /** The constant values that the app's scripts give to a key or a prop, the most frequent first. */
  values(name: string, scheme?: Scheme): unknown[]
  /** An installed package's exports, or an empty object. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each row knows its own library's shape
  load(name: string): any
}

export interface LibraryAccent {
  /** The accent itself, or else the variables of which the first that exists holds it. */
  color?: Record<Scheme, string>
  variables?: string[]
  /** Variables that the library declares from a script, for both schemes and for each. */
  declared?: Partial<Record<Scheme | 'both', Record<string, string>>>
  /** The variables that go with the accent, in a library that declares every hue. */
  scale?: RegExp
  /** The colours in its theme object. */
  shades?: string[]
}

/** A dark switch that a library keeps by itself, in localStorage. */
export interface LibrarySwitch {
  /** Names whose import shows that the app has dark mode. */
  shownBy: RegExp
  marker(app: AppTheme): Marker | undefined
  storageKey: string
  defaultTheme(app: AppTheme): unknown
  /** The library's own first-paint script and the like, which ours replaces. */
  replaces: RegExp
  /** Props with which the app has taken the switch into its own hands. */
  overriddenBy: string[]
}

/** A piece of the file that wraps a library's provider. What stands between « and » is for TypeScript only. */
export interface ProviderPart {
  /** Names by module. */
  imports: Record<string, string[]>
  statements: string
  props: string
}

export interface Library {
  name: string
  /** It is used where the app depends on a package that matches. */
  packages: RegExp
  /** The package to ask and its major versions, for a library that has a row for each. */
  versions?: { of: string; from: string; below?: string }
  /** Whether all of its colours pass through the app's CSS, where their uses can be seen. */
  isCompiled?: boolean
  accent(app: AppTheme): LibraryAccent | undefined
  /** Where a tenant's tokens go. */
  stylesheet?: Pick<StylesheetOptions, 'variables' | 'container' | 'colorFormat'>
  /** What its dark styles look for, where it leaves the switching to the app. */
  marker?: Marker
  /** Its components are light unless a script has this, whatever the app's CSS does on a dark OS. */
  darkNeeds?: RegExp
  switch?: LibrarySwitch
  /** The functions that are given its theme. */
  themeCalls?: RegExp
  provider?: {
    name: string
    /** The module that the wrapper imports it from, and any others that an app may. */
    from: string[]
    /** Whether its components work without it, so that some pages may have none. */
    isOptional?: boolean
    /** Passes on the tenant's colours, radius and font, where variables cannot. */
    brand?: ProviderPart
    switch?: ProviderPart
  }
}
