import type { Scheme } from '../tokens/schema'

export type ThemeAttribute = 'class' | `data-${string}`

export interface CookieOptions {
  name: string
  /** Shares the choice among this domain's hosts. Without it, each host has its own. */
  domain?: string
  /** In seconds. */
  maxAge: number
  /** The default is `lax`. A page in another site's frame needs `none`, which browsers take only over https. */
  sameSite?: 'lax' | 'strict' | 'none'
  /** Keeps a choice for each site that frames the page. It works where third-party cookies are blocked. */
  partitioned?: boolean
}

export interface CookieFormat extends Pick<CookieOptions, 'name' | 'domain' | 'maxAge'> {
  /** Written in place of `SameSite=Lax`. */
  attributes?: string
}

/** What the store and the script need to know to turn a choice into attributes. */
export interface ThemeRules {
  /** Each theme's scheme, by name. */
  themes: Record<string, Scheme>
  /** The themes that `system` stands for, or `false` where it is not offered. */
  system: Record<Scheme, string> | false
  defaultTheme: string
  forcedTheme?: string
  /** Attributes that get the resolved theme. `data-theme`, unless listed here, gets the choice itself. */
  attribute?: ThemeAttribute[]
  value?: Record<string, string>
  /** Takes the place of `data-theme`, in an app that has its own use for that. */
  choiceAttribute?: string
}
