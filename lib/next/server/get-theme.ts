import { cookies } from 'next/headers'
import { cache } from 'react'
import { computeAttributes, computeState } from '../../client/state'
import type { ClientTheme } from '../../react/context'
import type { BrandScope } from '../../react/scope'
import { hostnameOf, isWithin } from '../../tenant/host'
import { listChoices, type ResolvedTenant } from '../../tenant/tenant'
import { type ResolvedConfig, getResolvedConfig, type Theming } from '../../tenant/theming'
import { brandCss } from '../../tokens/css'
import { getOwn } from '../../shared/objects'
import { quote } from '../../shared/text'
import { type Schema, type ThemeTokens, typedTokens } from '../../tokens/schema'
import { attributeValues, type TenantStyles, getTenantStyles } from '../tenant-styles'
import { BASE_PATH, readRequestContext, type RequestContext } from './request-context'
import { readSegmentContext, getCachedTenant, type SegmentContext } from './segment-context'
import { CHOICE_PATH } from '../protocol'

export interface HtmlAttributes extends Record<`data-${string}`, string> {
  className?: string
  suppressHydrationWarning?: boolean
}

export interface Theme<Tokens extends Schema = Schema, Name extends string = string> {
  tenant: ResolvedTenant
  /** The visitor's choice, or the tenant's default. */
  theme: Name
  /** The theme on screen, unless it is `system`, which only the browser can resolve. */
  resolvedTheme?: Name
  forcedTheme?: Name
  themes: Name[]
  /** The values of the theme on screen; under `system`, of its light half. */
  readonly tokens: ThemeTokens<Tokens>
  tokensOf(theme: Name): ThemeTokens<Tokens>
  /** The nonce in the request's Content-Security-Policy, if it has one. */
  nonce?: string
  /** Spread on `<html>`. */
  html: HtmlAttributes
  /** Spread on `<ThemeProvider>`. */
  client: ClientTheme
}

export interface GetThemeOptions<Name extends string = string> {
  /** Forces a theme on everything under this root layout. */
  forcedTheme?: Name
  /** In cached mode, the root layout's param. With it, nothing is read from the request, so the page stays static. */
  segment?: string
}

export interface HeadData {
  theming: ResolvedConfig
  look: TenantStyles
  /** Patterns for paths without `basePath`, each with its theme. */
  forcedRoutes: [string, string][]
  isPinned: boolean
}

const heads = new WeakMap<object, HeadData>()
const currentVisit = cache(readRequestContext)
const sharedVisit = cache(readSegmentContext)

export function headDataOf(theme: Pick<Theme, 'client'>): HeadData {
  const data = heads.get(theme?.client)
  if (!data) throw new TypeError('<ThemeHead> needs theme={await getTheme(theming)}.')
  return data
}

function tenantOf(
  { tenant, host, url }: RequestContext,
  { fallback, defaultTenant }: ResolvedConfig,
): ResolvedTenant {
  if (tenant) return tenant
  if (fallback && !('tenant' in fallback)) return defaultTenant
  const fix = url
    ? 'It was removed while the request was being served.'
    : 'The middleware answers such requests with a 404, but did not run. Export createThemeMiddleware(theming) ' +
      'from middleware.ts or proxy.ts, and check that its matcher covers this route.'
  throw new Error(`No tenant for the host ${quote(host)}. ${fix}`)
}

function buildTheme(
  theming: ResolvedConfig,
  tenant: ResolvedTenant,
  visit: Partial<RequestContext & SegmentContext>,
  pinned?: string,
): Theme {
  const look = getTenantStyles(theming, tenant)
  const { themes, system } = tenant.brand
  const choices = listChoices(tenant.brand)
  if (pinned && !choices.includes(pinned))
    throw new Error(`Cannot force ${quote(pinned)}: ${tenant.id} offers ${choices.join(', ')}.`)

  const { url, prefix = '', nonce, isShared } = visit
  const forcedRoutes = (pinned ? [] : theming.forcedThemes)
    .filter(([, theme]) => choices.includes(theme))
    .map(([pattern, theme]): [string, string] => [`${prefix && `(?:${prefix})?`}${pattern}`, theme])
  const pathname = url?.split('?')[0]
  const forcedTheme = pinned ?? forcedRoutes.find(([pattern]) => pathname?.match(`^${pattern}`))?.[1]
  const rules = { ...look.rules, ...(forcedTheme && { forcedTheme }) }
  const state = computeState(rules, visit.cookie)

  const client: ClientTheme = {
    ...rules,
    tenant: tenant.id,
    cookie: theming.cookie,
    ...(state.savedTheme && { saved: state.savedTheme }),
    // Cached mode cannot work without the middleware, which then need not announce itself.
    ...((url || theming.cached) && { endpoint: BASE_PATH + prefix + CHOICE_PATH }),
    ...(url && { returnTo: BASE_PATH + url }),
    ...(isShared && { cached: true }),
  }
  heads.set(client, { theming, look, forcedRoutes, isPinned: !!pinned })

  const { class: className, ...data } = computeAttributes(rules, state)
  const isScripted = isShared || theming.script || !!theming.migrateStorageKey
  function tokensOf(name: string): ThemeTokens<Schema> {
    const theme = getOwn(themes, name === 'system' && system ? system.light : name)
    if (!theme) throw new Error(`${tenant.id} has no theme ${quote(name)}. It offers ${choices.join(', ')}.`)
    return typedTokens(theming.schema, theme.tokens)
  }
  return {
    tenant,
    theme: state.theme,
    resolvedTheme: state.resolvedTheme,
    forcedTheme,
    themes: choices,
    get tokens() {
      return tokensOf(state.resolvedTheme ?? 'system')
    },
    tokensOf,
    nonce,
    html: {
      'data-tenant': tenant.id,
      ...data,
      ...(className && { className }),
      ...(isScripted && { suppressHydrationWarning: true }),
    },
    client,
  }
}

/** The current request's tenant and theme, in a Server Component, a Server Action or a route handler. */
export async function getTheme<Tokens extends Schema, Name extends string>(
  theming: Theming<Tokens, Name>,
  { segment, forcedTheme }: GetThemeOptions<NoInfer<Name>> = {},
): Promise<Theme<Tokens, Name>> {
  const internals = getResolvedConfig(theming)
  if (segment !== undefined) {
    const shared = await sharedVisit(internals, segment)
    return buildTheme(internals, shared.tenant, shared, forcedTheme) as Theme<Tokens, Name>
  }
  const visit = await currentVisit(internals)
  return buildTheme(internals, tenantOf(visit, internals), visit, forcedTheme) as Theme<Tokens, Name>
}

/** Saves a choice from a Server Action or a route handler. `null` clears it. */
export async function setTheme<Name extends string>(
  theming: Theming<Schema, Name>,
  choice: NoInfer<Name> | null,
): Promise<void> {
  const internals = getResolvedConfig(theming)
  const visit = await readRequestContext(internals)
  const choices = listChoices(tenantOf(visit, internals).brand)
  if (choice !== null && !choices.includes(choice)) {
    throw new Error(`Unknown theme ${quote(choice)}. Use one of: ${choices.join(', ')}.`)
  }
  const { name, domain, maxAge } = internals.cookie
  ;(await cookies()).set(name, choice ?? '', {
    path: '/',
    sameSite: 'lax',
    secure: visit.protocol === 'https:',
    domain: domain && isWithin(hostnameOf(visit.host), domain) ? domain : undefined,
    maxAge: choice ? maxAge : 0,
  })
}

/** Another tenant's brand, for `<ThemeScope brand>`. */
export async function getBrandScope(theming: Theming, id: string): Promise<BrandScope | undefined> {
  const internals = getResolvedConfig(theming)
  const nonce = internals.cached ? undefined : (await currentVisit(internals)).nonce
  const tenant = await (internals.cached ? getCachedTenant(internals, id) : theming.getTenant(id))
  if (!tenant) return
  const { themes, system } = getTenantStyles(internals, tenant).rules
  const css = brandCss(tenant.brand, { tenant: id, values: attributeValues(internals) })
  return { tenant: id, themes, system, css, nonce }
}
