import { readBrand } from '../brand/brand'
import type { DefaultSchema } from '../tokens/default-schema'
import type { Schema } from '../tokens/schema'
import type { TenantCache } from './cache'
import type { ThemingConfig } from './config'
import { effectiveTenant } from './effective'
import {
  hostnameOf,
  isLabel,
  isWithin,
  normalizeDomain,
  DEFAULT_TENANT_ID,
  readHost,
  withoutWww,
} from './host'
import { publicHost, publicProtocol } from './public-host'
import { readSettings, type Settings } from './settings'
import { invalidateEverywhere, type LiveSource, openSource, type TenantSource } from './source'
import type { BrandRules, ResolvedTenant } from './tenant'

/** What `defineTheming` makes of a config, for the package's own use. */
export interface ResolvedConfig extends Settings {
  defaultTenant: ResolvedTenant
  base?: BrandRules['base']
  /** The config's `tenants`, as it was given. */
  source?: TenantSource<Schema>
  /** Absent in an app with no tenants. */
  tenants?: TenantCache
}

/** A request's host, and what it names. Whether that tenant exists is for `getTenant` to say. */
export type RequestHost = {
  /** As the visitor typed it, with its port. */
  host: string
  origin: string
  /** The root domain that the host is, or is under. */
  rootDomain?: string
} & (
  { kind: 'platform' | 'invalid' } | { kind: 'subdomain'; id: string } | { kind: 'domain'; domain: string }
)

export interface Theming<Tokens extends Schema = Schema, Name extends string = string> {
  schema: Tokens
  /** A tenant by id or custom domain, through the cache. Rejects when the source fails and nothing is cached. */
  getTenant(idOrDomain: string | { domain: string }): Promise<ResolvedTenant | undefined>
  /** Reads the host as the middleware does, for routes that it skips. `platform` is a host that names no tenant. */
  readHost(headers: Pick<Headers, 'get'>): RequestHost
  /** Makes this process ask the source again for one tenant, or for all. */
  invalidate(id?: string): void
  /** For type inference only. */
  readonly themeNames?: Name[]
}

/** Every choice that a config's tenants offer, or `string` where tenants are loaded at run time. */
export type ThemeName<Of extends Theming> = NonNullable<Of['themeNames']>[number]

type NamesOfBrand<Owner> = Owner extends { brand: { themes: infer Themes } } ? keyof Themes & string : never
type NamesOfTenants<Config> = Config extends { tenants: infer Source }
  ? Source extends LiveSource | ((...query: never[]) => unknown)
    ? string
    : NamesOfBrand<Source[keyof Source]>
  : never
type Names<Config> = 'light' | 'dark' | 'system' | NamesOfBrand<Config> | NamesOfTenants<Config>

type FieldOf<Allowed, Key> = Allowed extends object
  ? Key extends keyof Allowed
    ? Allowed[Key]
    : never
  : never
/** Turns unknown keys to `never`. Inferring the whole config switches off TypeScript's own check for them. */
type OnlyKnown<Given, Allowed> = Given extends
  Schema | LiveSource | readonly unknown[] | ((...query: never[]) => unknown)
  ? unknown
  : Given extends object
    ? {
        [Key in keyof Given]: [FieldOf<Allowed, Key>] extends [never]
          ? never
          : OnlyKnown<Given[Key], FieldOf<Allowed, Key>>
      }
    : unknown

const RESOLVED_CONFIG = Symbol.for('next-tincture.config')

export function getResolvedConfig(theming: Theming): ResolvedConfig {
  const resolved = (theming as { [RESOLVED_CONFIG]?: ResolvedConfig } | undefined)?.[RESOLVED_CONFIG]
  if (!resolved) throw new TypeError('Expected the value that defineTheming() returns.')
  return resolved
}

/** The one config that the middleware, the server and the client share. Throws a `ValidationError` for a bad one. */
export function defineTheming<Tokens extends Schema = DefaultSchema, Config = object>(
  config: ThemingConfig<Tokens> & Config & NoInfer<OnlyKnown<Config, ThemingConfig<Tokens>>>,
): Theming<Tokens, Names<Config>> {
  const untyped = config as ThemingConfig<Schema>
  const settings = readSettings(untyped)
  const { name = 'Default', brand, defaultTheme } = config
  const own = { name, brand, defaultTheme }
  const defaultTenant = effectiveTenant(DEFAULT_TENANT_ID, own, settings)
  const base = config.inherit
    ? {
        brand: readBrand(settings.schema, brand ?? {}, 'brand', []),
        defaultTheme: defaultTenant.defaultTheme,
      }
    : undefined
  const tenants = untyped.tenants && openSource(untyped.tenants, { ...settings, base }, config.cache)
  const resolved: ResolvedConfig = { ...settings, defaultTenant, base, source: untyped.tenants, tenants }
  const theming: Theming<Tokens, Names<Config>> = {
    schema: settings.schema as Tokens,
    getTenant: (by) =>
      typeof by === 'string' ? findById(resolved, by) : findByDomain(resolved, normalizeDomain(by.domain)),
    readHost: (headers) => readRequestHost(settings, headers),
    invalidate: invalidateEverywhere,
  }
  return Object.assign(theming, { [RESOLVED_CONFIG]: resolved })
}

export async function findById(
  { defaultTenant, tenants }: ResolvedConfig,
  id: string,
  keepAlive?: (work: Promise<unknown>) => void,
): Promise<ResolvedTenant | undefined> {
  if (id === DEFAULT_TENANT_ID) return defaultTenant
  return isLabel(id) ? tenants?.get({ id }, keepAlive) : undefined
}

/** A domain's `www` is its tenant's too, unless some tenant lists that name. */
export async function findByDomain(
  { tenants }: ResolvedConfig,
  domain: string | undefined,
  keepAlive?: (work: Promise<unknown>) => void,
): Promise<ResolvedTenant | undefined> {
  if (!domain || !tenants) return
  const tenant = await tenants.get({ domain }, keepAlive)
  const bare = tenant ? undefined : withoutWww(domain)
  return bare ? tenants.get({ domain: bare }, keepAlive) : tenant
}

function readRequestHost(settings: Settings, headers: Pick<Headers, 'get'>): RequestHost {
  const host = publicHost(headers, settings.trustProxy)
  const rootDomain = settings.rootDomains
    .filter((root) => isWithin(hostnameOf(host), root))
    .sort((a, b) => b.length - a.length)[0]
  const place = { host, origin: `${publicProtocol(headers)}//${host}`, rootDomain }
  const meaning = readHost(host, settings)
  // The default tenant's id is no subdomain, though `getTenant` finds it.
  if (meaning.kind === 'subdomain' && meaning.id === DEFAULT_TENANT_ID) return { ...place, kind: 'invalid' }
  return { ...place, ...meaning }
}
