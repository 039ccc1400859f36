import { cookies } from 'next/headers'
import { isForFrames } from '../../client/cookie'
import type { BrandScope } from '../../react/scope'
import { quote } from '../../shared/text'
import { hostnameOf, isWithin } from '../../tenant/host'
import { getResolvedConfig, type ResolvedConfig, type Theming } from '../../tenant/theming'
import type { Schema } from '../../tokens/schema'
import { readEmbedQuery } from '../embed/paths'
import { createEmbedTheme } from '../embed/theme'
import type { RenderContext } from '../modes/mode'
import { getPagesMode } from '../modes/pages'
import { getChoices, getTenantStyles, isRuledOutByScheme, scopeCss } from '../tenant-styles'
import { readRequestContext, requireTenant } from './request-context'
import { createTheme, type Theme } from './theme'

export interface GetThemeOptions<Name extends string = string> {
  /** Forces a theme on everything under this root layout. */
  forcedTheme?: Name
  /** In cached mode, the root layout's param. With it, nothing is read from the request, so the page stays static. */
  segment?: string
}

async function readRenderContext(config: ResolvedConfig, segment?: string): Promise<RenderContext> {
  const mode = getPagesMode(config)
  if (segment === undefined) return mode.readContext(config)
  if (mode.readSegmentContext) return mode.readSegmentContext(config, segment)
  throw new Error(`getTheme() was given a segment, but the config lacks rendering: 'cached'.`)
}

/** The current request's tenant and theme, in a Server Component, a Server Action or a route handler. */
export async function getTheme<Tokens extends Schema, Name extends string>(
  theming: Theming<Tokens, Name>,
  { segment, forcedTheme }: GetThemeOptions<NoInfer<Name>> = {},
): Promise<Theme<Tokens, Name>> {
  const config = getResolvedConfig(theming)
  const context = await readRenderContext(config, segment)
  const embedQuery = readEmbedQuery(config, context)
  if (embedQuery) return createEmbedTheme(config, context, embedQuery, forcedTheme) as Theme<Tokens, Name>
  return createTheme(config, context, forcedTheme) as Theme<Tokens, Name>
}

/** Saves a choice from a Server Action or a route handler. `null` clears it. In an embed it does nothing. */
export async function setTheme<Name extends string>(
  theming: Theming<Schema, Name>,
  choice: NoInfer<Name> | null,
): Promise<void> {
  const config = getResolvedConfig(theming)
  const request = await readRequestContext(config)
  if (readEmbedQuery(config, request)) return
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
  const { tenant, nonce } = await getPagesMode(config).readScope(config, id)
  if (!tenant) return
  const { rules, brandValues } = getTenantStyles(config, tenant)
  const { themes, system } = rules
  const values = brandValues && { values: brandValues[''] }
  return { tenant: id, themes, system, css: scopeCss(config, tenant), nonce, ...values }
}
