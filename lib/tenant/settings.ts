import * as v from 'valibot'
import { type CatalogFont, fontCatalog } from '../brand/fonts/catalog'
import type { CookieOptions, ThemeAttribute } from '../client/options'
import { readSwitch } from '../shared/env'
import { type Issue, messageOf, ValidationError } from '../shared/errors'
import { escapeRegExp, isDecodable } from '../shared/escape'
import { readFields } from '../shared/fields'
import { warn } from '../shared/log'
import { isRecord } from '../shared/objects'
import { readStylesheetOptions, type StylesheetSettings } from '../stylesheet/options'
import { defaultSchema } from '../tokens/default-schema'
import type { Schema } from '../tokens/schema'
import { isLocalPath } from '../tokens/token'
import type { Fallback, Rendering, TenantSelection, ThemingConfig } from './config'
import { type HostRules, normalizeDomain, readRootDomains } from './host'

/** The config, checked and with its defaults filled in. */
export interface Settings extends HostRules {
  schema: Schema
  selection: TenantSelection
  fallback?: Fallback
  trustProxy: boolean
  cookie: CookieOptions
  account?: ThemingConfig['account']
  embedPaths: RegExp[]
  /** Regular expression sources, each with its theme. */
  forcedThemes: [string, string][]
  attribute: ThemeAttribute[]
  value: Record<string, string>
  script: boolean
  migrateStorageKey?: string
  brandPath?: string
  rendering: Rendering
  inlineCss: boolean
  stylesheet?: StylesheetSettings
  fonts: CatalogFont[]
  revalidate: number
  dynamicPaths?: RegExp[]
  sharedPaths: RegExp[]
  previews?: ThemingConfig['previews']
}

const ONE_YEAR = 365 * 24 * 60 * 60

const matching = (pattern: RegExp, expected: string): v.GenericSchema<string> =>
  v.pipe(v.string(), v.regex(pattern, `Expected ${expected}.`))
const unchecked = v.optional(v.unknown())
const httpName = matching(/^[\w.-]+$/, 'letters, digits, dots, hyphens and underscores')
const path = v.pipe(v.string(), v.check(isLocalPath, 'Expected a path that starts with "/".'))
const attribute = matching(/^(class|data-(?!tenant$)[a-z\d-]+)$/, '"class" or a data-* attribute')
const amount = v.optional(v.pipe(v.number(), v.minValue(0)))
const domain = v.pipe(
  v.string(),
  v.transform((name) => normalizeDomain(name.replace(/^\*?\./, '')) ?? ''),
  v.nonEmpty('Expected a domain.'),
)

const pathPattern = v.pipe(path, v.check(isDecodable, 'Expected "%" only in an escape, such as "%25".'))
const pathOrUrl = v.pipe(
  v.string(),
  v.check(
    (to) => isLocalPath(to) || (/^https?:\/\//.test(to) && URL.canParse(to)),
    'Expected a path or a URL.',
  ),
)
const rootDomains = v.pipe(
  v.optional(v.union([v.string(), v.array(v.string())])),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    try {
      return readRootDomains(dataset.value)
    } catch (error) {
      addIssue({ message: messageOf(error) })
      return NEVER
    }
  }),
)

const previewStorage = v.custom<ThemingConfig['previews']>(
  (given) =>
    given === false ||
    ['add', 'get', 'list', 'remove'].every((name) => typeof Object(given)[name] === 'function'),
  'Expected false, or an object with the functions add, get, list and remove.',
)

const FIELDS = {
  schema: unchecked,
  name: unchecked,
  brand: unchecked,
  defaultTheme: unchecked,
  inherit: v.optional(v.boolean()),
  stylesheet: unchecked,
  fonts: v.optional(fontCatalog),
  tenants: v.optional(
    v.custom(
      (source) => isRecord(source) || typeof source === 'function',
      'Expected a map of tenants by id, a function or a store.',
    ),
  ),
  rootDomain: rootDomains,
  ignoredSubdomains: v.optional(v.array(v.pipe(v.string(), v.toLowerCase()))),
  previewHosts: v.optional(v.array(domain)),
  selectTenant: v.optional(
    v.strictObject({
      cookie: v.optional(v.union([httpName, v.literal(false)])),
      path: v.optional(path),
      header: v.optional(httpName),
      query: v.optional(v.string()),
      resolve: v.optional(v.function()),
    }),
  ),
  fallback: v.optional(
    v.union(
      [
        v.strictObject({ tenant: v.string() }),
        v.strictObject({ redirect: pathOrUrl }),
        v.strictObject({ rewrite: path }),
      ],
      'Expected { tenant }, { redirect } or { rewrite }.',
    ),
  ),
  trustProxy: v.optional(v.boolean()),
  cache: v.optional(
    v.strictObject({
      ttl: amount,
      staleWhileRevalidate: amount,
      missTtl: amount,
      timeout: amount,
      maxBytes: amount,
    }),
  ),
  previews: v.optional(previewStorage),
  cookie: v.optional(
    v.strictObject({
      name: v.optional(httpName),
      domain: v.optional(domain),
      maxAge: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
      sameSite: v.optional(v.pipe(v.string(), v.toLowerCase(), v.picklist(['lax', 'strict', 'none']))),
      partitioned: v.optional(v.boolean()),
    }),
  ),
  account: v.optional(v.strictObject({ load: v.function(), save: v.function(), timeout: amount })),
  embedPaths: v.optional(v.array(pathPattern)),
  forcedThemes: v.optional(v.record(pathPattern, v.string())),
  attribute: v.optional(
    v.union([attribute, v.array(attribute)], 'Expected "class", a data-* attribute or a list of them.'),
  ),
  value: v.optional(v.record(v.string(), matching(/^\S+$/, 'one word'))),
  script: v.optional(v.boolean()),
  migrateStorageKey: v.optional(v.string()),
  brandPath: v.optional(path),
  rendering: v.optional(v.picklist(['per-request', 'cached', 'static'])),
  inlineCss: v.optional(v.literal(false)),
  dynamicPaths: v.optional(v.array(pathPattern)),
  sharedPaths: v.optional(v.array(pathPattern)),
  revalidate: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
}

/** A path pattern as a regular expression, which the caller anchors after any prefix. */
function compilePattern(pattern: string): string {
  const segments = pattern.split('/').filter(Boolean)
  const isOpen = segments.at(-1) === '**'
  const fixed = (isOpen ? segments.slice(0, -1) : segments).map((segment) =>
    segment === '*' ? '/[^/]+' : `/${escapeRegExp(encodeURI(decodeURI(segment)))}`,
  )
  return fixed.join('') + (isOpen ? '(/|$)' : '/?$')
}

const toPathRegExp = (pattern: string): RegExp => new RegExp(`^${compilePattern(pattern)}`)

function linksCss({ rendering, tenants, inlineCss }: ThemingConfig<Schema>): boolean {
  return inlineCss === false || (rendering === 'static' && !!tenants)
}

function findLinkConflicts({ rendering, brandPath, selectTenant }: ThemingConfig<Schema>): Issue[] {
  const issues: Issue[] = []
  if (rendering !== 'static') issues.push({ path: 'inlineCss', message: "It is for rendering: 'static'." })
  if (!brandPath) {
    const message =
      "Static pages link to the brand's stylesheet. Set brandPath: '/brand', and add app/brand/[file]/route.ts " +
      'with: export const GET = createBrandHandler(theming)'
    issues.push({ path: 'brandPath', message })
  }
  for (const way of ['path', 'query'] as const) {
    const message =
      "A stylesheet's request lacks the page's URL. Choose by host, cookie, header or resolve, or render per request."
    if (selectTenant?.[way]) issues.push({ path: `selectTenant.${way}`, message })
  }
  return issues
}

/** Options that are each valid, and cannot work together. */
function findConflicts(config: ThemingConfig<Schema>): Issue[] {
  const issues: Issue[] = []
  if (linksCss(config)) issues.push(...findLinkConflicts(config))
  if (config.sharedPaths?.length && (config.rendering ?? 'per-request') !== 'per-request') {
    const message = `It is for per-request pages. With rendering: '${config.rendering}', any CDN can keep pages.`
    issues.push({ path: 'sharedPaths', message })
  }
  if (config.previews && (config.rendering === 'cached' || config.sharedPaths?.length)) {
    const message =
      "A draft must stay out of caches, so previews need rendering: 'per-request' or 'static', and no sharedPaths."
    issues.push({ path: 'previews', message })
  }
  if (config.account && config.rendering === 'static') {
    const message =
      "A static site has no middleware to load or save a choice. Use rendering: 'per-request' or 'cached'."
    issues.push({ path: 'account', message })
  }
  if (config.embedPaths?.length && (config.rendering ?? 'per-request') !== 'per-request') {
    const message =
      "A prerendered page cannot read ?theme=. Give the embeds a root layout and a config of their own, with rendering: 'per-request'."
    issues.push({ path: 'embedPaths', message })
  }
  if (config.stylesheet?.usesDataTheme && [config.attribute].flat().includes('data-theme')) {
    const message = 'stylesheet.usesDataTheme says to leave data-theme alone, so it cannot be listed here.'
    issues.push({ path: 'attribute', message })
  }
  return issues
}

function listAttributes({ attribute, script, value, stylesheet }: ThemingConfig<Schema>): ThemeAttribute[] {
  if (attribute) return [attribute].flat()
  return (script || value) && !stylesheet?.usesDataTheme ? ['data-theme'] : []
}

function warnOfTenantCookie({ selectTenant }: ThemingConfig<Schema>): void {
  if (!selectTenant?.resolve || selectTenant.cookie !== undefined) return
  warn(
    'The "tenant" cookie, which any visitor can set, outranks selectTenant.resolve. ' +
      "Set selectTenant.cookie to false, or to 'tenant' if you mean to keep it.",
  )
}

function warnOfSharedQueries({ rendering, dynamicPaths }: ThemingConfig<Schema>): void {
  if (rendering !== 'cached' || dynamicPaths) return
  warn(
    "Next writes one visitor's query string into the cached page that others get. To stop that, " +
      'set dynamicPaths to the paths that read the query on the server, or to [] if none does.',
  )
}

export function readSettings(config: ThemingConfig<Schema>): Settings {
  const issues: Issue[] = []
  const fields = readFields(FIELDS, config, '', issues)
  if (issues.length) throw new ValidationError('theming config', issues)
  const schema = config.schema ?? defaultSchema
  const stylesheet = readStylesheetOptions(fields.stylesheet, schema, issues)
  issues.push(...findConflicts(config))
  if (issues.length) throw new ValidationError('theming config', issues)

  const isDevelopment = process.env.NODE_ENV === 'development'
  if (isDevelopment) warnOfTenantCookie(config)
  if (isDevelopment) warnOfSharedQueries(config)
  return {
    schema,
    stylesheet,
    fonts: fields.fonts ?? [],
    rootDomains: [...fields.rootDomain!, ...(isDevelopment ? ['localhost'] : [])],
    ignoredSubdomains: fields.ignoredSubdomains ?? ['www'],
    previewDomains: fields.previewHosts ?? [],
    selection: { ...config.selectTenant, cookie: fields.selectTenant?.cookie ?? 'tenant' },
    fallback: fields.fallback,
    trustProxy: fields.trustProxy ?? readSwitch('TRUST_PROXY', process.env.TRUST_PROXY, false),
    cookie: {
      ...fields.cookie,
      name: fields.cookie?.name ?? 'theme',
      maxAge: fields.cookie?.maxAge ?? ONE_YEAR,
    },
    account: config.account,
    embedPaths: fields.embedPaths?.map(toPathRegExp) ?? [],
    forcedThemes: Object.entries(fields.forcedThemes ?? {}).map(([pattern, theme]) => [
      compilePattern(pattern),
      theme,
    ]),
    attribute: listAttributes(config),
    value: fields.value ?? {},
    script: fields.script ?? false,
    migrateStorageKey: fields.migrateStorageKey,
    brandPath: fields.brandPath?.replace(/\/$/, ''),
    rendering: fields.rendering ?? 'per-request',
    inlineCss: !linksCss(config),
    revalidate: fields.revalidate ?? 60,
    previews: config.previews,
    dynamicPaths: fields.dynamicPaths?.map(toPathRegExp),
    sharedPaths: fields.sharedPaths?.map(toPathRegExp) ?? [],
  }
}
