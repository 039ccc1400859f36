import { cookies } from 'next/headers'
import * as React from 'react'
import { isForFrames } from '../../client/cookie'
import type { BrandScope } from '../../react/scope'
import { quote } from '../../shared/text'
import { hostnameOf, isWithin } from '../../tenant/host'
import type { ResolvedTenant } from '../../tenant/tenant'
import { getResolvedConfig, type ResolvedConfig, type Theming } from '../../tenant/theming'
import type { Schema } from '../../tokens/schema'
import { getChoices, getTenantStyles, isRuledOutByScheme, scopeCss } from '../tenant-styles'
import { readRequestContext, type RequestContext } from './request-context'
import { getCachedTenant, readSegmentContext } from './segment-context'
import { createTheme, type RenderContext, type Theme } from './theme'

export interface GetThemeOptions<Name extends string = string> {
  /** Forces a theme on everything under this root layout. */
  forcedTheme?: Name
  /** In cached mode, the root layout's param. With it, nothing is read from the request, so the page stays static. */
  segment?: string
}

// Next's own copy of React has `cache`. The React 18 that an app's unit tests load does not.
const cache: typeof React.cache = React.cache ?? ((read) => read)

// Read once for each render, however many components ask.
const getRequestContext = cache(readRequestContext)
const getSegmentContext = cache(readSegmentContext)

function requireTenant(
  { fallback, defaultTenant }: ResolvedConfig,
  { tenant, host, url }: RequestContext,
): ResolvedTenant {
  if (tenant) return tenant
  // The page that an unknown host is sent to is shown in the default tenant's brand.
  if (fallback && !('tenant' in fallback)) return defaultTenant
  const cause = url
    ? 'It was removed while the request was being served.'
    : 'The middleware answers such requests with a 404, but did not run. Export createThemeMiddleware(theming) ' +
      'from middleware.ts or proxy.ts, and check that its matcher covers this route.'
  throw new Error(`No tenant for the host ${quote(host)}. ${cause}`)
}

async function getRenderContext(config: ResolvedConfig, segment?: string): Promise<RenderContext> {
  if (segment !== undefined) return getSegmentContext(config, segment)
  if (config.rendering === 'static') return { tenant: config.defaultTenant, isShared: true }
  const request = await getRequestContext(config)
  return { ...request, tenant: requireTenant(config, request) }
}

/** The current request's tenant and theme, in a Server Component, a Server Action or a route handler. */
export async function getTheme<Tokens extends Schema, Name extends string>(
  theming: Theming<Tokens, Name>,
  { segment, forcedTheme }: GetThemeOptions<NoInfer<Name>> = {},
): Promise<Theme<Tokens, Name>> {
  const config = getResolvedConfig(theming)
  const context = await getRenderContext(config, segment)
  return createTheme(config, context, forcedTheme) as Theme<Tokens, Name>
}

/** Saves a choice from a Server Action or a route handler. `null` clears it. */
export async function setTheme<Name extends string>(
  theming: Theming<Schema, Name>,
  choice: NoInfer<Name> | null,
): Promise<void> {
  const config = getResolvedConfig(theming)
  const request = await readRequestContext(config)
  const tenant = requireTenant(config, request)
  if (choice !== null && isRuledOutByScheme(tenant, choice)) return
  const choices = getChoices(config, tenant)
  if (choice !== null && !choices.includes(choice)) {
    throw new Error(`Unknown theme ${quote(choice)}. Use one of: ${choices.join(', ')}.`)
  }
  const { name, domain, maxAge, sameSite = 'lax', partitioned } = config.cookie
  const jar = await cookies()
  jar.set(name, choice ?? '', {
    path: '/',
    sameSite,
    partitioned,
    secure: request.protocol === 'https:' || isForFrames(config.cookie),
    domain: domain && isWithin(hostnameOf(request.host), domain) ? domain : undefined,
    maxAge: choice ? maxAge : 0,
  })
}

/** Another tenant's brand, for `<ThemeScope brand>`. */
export async function getBrandScope(theming: Theming, id: string): Promise<BrandScope | undefined> {
  const config = getResolvedConfig(theming)
  const nonce = config.rendering === 'per-request' ? (await getRequestContext(config)).nonce : undefined
  const tenant = await (config.rendering === 'cached' ? getCachedTenant(config, id) : theming.getTenant(id))
  if (!tenant) return
  const { rules, brandValues } = getTenantStyles(config, tenant)
  const { themes, system } = rules
  const values = brandValues && { values: brandValues[''] }
  return { tenant: id, themes, system, css: scopeCss(config, tenant), nonce, ...values }
}
