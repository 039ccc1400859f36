import type { Brand } from '../brand/brand'
import type { CatalogFont } from '../brand/fonts/catalog'
import type { CookieOptions, ThemeAttribute } from '../client/options'
import type { StylesheetOptions } from '../stylesheet/options'
import type { DefaultSchema } from '../tokens/default-schema'
import type { Schema } from '../tokens/schema'
import type { AccountStorage } from './account'
import type { CacheOptions } from './cache'
import type { PreviewStorage } from './preview-storage'
import type { TenantSource } from './source'

export interface TenantRequest {
  url: URL
  headers: Pick<Headers, 'get' | 'has'>
  cookies: { get(name: string): { value: string } | undefined }
}

/** How a request may choose a tenant on a host that names none. They are tried in this order. */
export interface TenantSelection {
  /** The cookie's name, `tenant` by default, or `false`. */
  cookie?: string | false
  /** `'/t'` serves `/t/acme/pricing` as Acme's `/pricing`; `'/'` does the same for `/acme/pricing`. */
  path?: string
  header?: string
  query?: string
  /** Runs in the middleware and again when the page renders, so keep it cheap. */
  resolve?: (request: TenantRequest) => string | null | undefined | Promise<string | null | undefined>
}

/** What an unknown subdomain or domain gets instead of a 404. */
export type Fallback = { tenant: string } | { redirect: string } | { rewrite: string }

export type Rendering = 'per-request' | 'cached' | 'static'

export interface ThemingConfig<Tokens extends Schema = DefaultSchema> {
  schema?: Tokens
  /** The name, brand and default theme of the default tenant, which is shown wherever no other is chosen. */
  name?: string
  brand?: Brand<NoInfer<Tokens>>
  defaultTheme?: string
  /** Builds every tenant on `brand` and `defaultTheme`, so that it gets whatever it does not set itself. */
  inherit?: boolean
  /**
   * Says that the app's own stylesheet declares its colours and fonts, and how. Pages then get only the variables
   * that a brand changes.
   */
  stylesheet?: StylesheetOptions
  /** The families that a brand may use by name, and that the editor offers. */
  fonts?: readonly CatalogFont[]

  /** A map by id, an async function or a store. Without it, every host gets `brand`. */
  tenants?: TenantSource<NoInfer<Tokens>>
  /** Defaults to the `ROOT_DOMAIN` environment variable, else `localhost`. */
  rootDomain?: string | string[]
  /** Subdomains that stand for the root. Defaults to `['www']`. */
  ignoredSubdomains?: string[]
  /** Such as `['*.vercel.app']`. There, `acme---branch.vercel.app` is Acme and other hosts name no tenant. */
  previewHosts?: string[]
  selectTenant?: TenantSelection
  fallback?: Fallback
  /** Believe `X-Forwarded-Host`. Defaults to the `TRUST_PROXY` environment variable. */
  trustProxy?: boolean
  cache?: CacheOptions
  /** Where links that show a draft on the real site are kept. A store keeps them itself. `false` turns them off. */
  previews?: PreviewStorage | false

  cookie?: Partial<CookieOptions>
  /** Loads and saves a signed-in person's theme and palette, so that they are the same on every device. */
  account?: AccountStorage
  /** Widgets for other sites' frames, written as in `forcedThemes`. Their theme comes from `?theme=`, and no cookie. */
  embedPaths?: string[]
  /** Themes by path. `*` stands for one segment and a final `/**` for any number. The first match wins. */
  forcedThemes?: Record<string, string>
  /** Attributes of `<html>` that get the resolved theme's name. */
  attribute?: ThemeAttribute | ThemeAttribute[]
  /** What to write in those attributes for a theme, in place of its name. */
  value?: Record<string, string>
  /** Adds a small blocking script that resolves `system` before the first paint. */
  script?: boolean
  /** The localStorage key of a choice saved by next-themes, to be moved into the cookie. */
  migrateStorageKey?: string
  /** Where `createBrandHandler` is mounted. Pages then link to its manifest and icons. */
  brandPath?: string
  /**
   * `cached` renders each page once for all of a tenant's visitors, and needs the root layout in `app/[site]/`.
   * `static` needs no middleware, and leaves pages prerendered. With tenants, it needs `brandPath`.
   */
  rendering?: Rendering
  /** `false` has a static site with one brand link to its CSS at `brandPath`, as one with tenants does. */
  inlineCss?: false
  /**
   * Per-request pages that a cache in front of the app may share among visitors, written as in `forcedThemes`. It has
   * no effect unless that cache says that it keys on the visitor's choice.
   */
  sharedPaths?: string[]
  /** The most seconds for which a cached or shared page, or a static page's stylesheet, counts as fresh. Defaults to 60. */
  revalidate?: number
  /**
   * In cached mode, the paths that read the query string on the server, written as in `forcedThemes`. Once it is set,
   * even to `[]`, every other page is rendered without the query, so that none is stored in a cached page.
   */
  dynamicPaths?: string[]
}
