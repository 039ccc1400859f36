// A rendering mode is a folder here. It has two halves, since Next bundles the middleware apart from pages, and each
// bundle may import parts of Next that the other may not.
import type { ReactNode } from 'react'
import type { ClientTheme } from '../../react/context'
import type { ScriptProps } from '../../react/inline-script'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import type { Incoming } from '../middleware/visit'

export type ModeName = ResolvedConfig['rendering'] | 'shared' | 'linked'

export function getModeName({ rendering, sharedPaths, inlineCss }: ResolvedConfig): ModeName {
  if (!inlineCss) return 'linked'
  return sharedPaths.length > 0 ? 'shared' : rendering
}

export interface MiddlewareMode {
  /** Runs once, when the mode is chosen. */
  start?(): void
  serve(incoming: Incoming): Promise<Response>
}

export interface PagesMode {
  /** Runs once, when the mode is chosen. */
  start?(): void
  readContext(config: ResolvedConfig): Promise<RenderContext>
  /** Only in a mode whose root layout is the same for every tenant. */
  describeDocument?(config: ResolvedConfig, options: DocumentOptions): ThemedDocument
  /** Only in a mode whose root layout has a param that names the tenant. */
  readSegmentContext?(config: ResolvedConfig, segment: string): Promise<RenderContext>
  /** Another tenant, to be shown inside the page, and the nonce that its CSS needs there. */
  readScope(config: ResolvedConfig, id: string): Promise<{ tenant?: ResolvedTenant; nonce?: string }>
}

export interface DocumentOptions {
  forcedTheme?: string
  nonce?: string
  scriptProps?: ScriptProps
}

/** What `ThemedHtml` renders: the provider's props, the attributes of `<html>` and the tags for `<head>`. */
export interface ThemedDocument {
  client: ClientTheme
  html: HtmlAttributes
  tags: ReactNode
}

export interface HtmlAttributes extends Record<`data-${string}`, string> {
  className?: string
  suppressHydrationWarning?: boolean
}

/** What a render knows. */
export interface RenderContext {
  tenant: ResolvedTenant
  /** The page is rendered once for every visitor, so it knows nothing of this one. */
  isPrerendered?: boolean
  /** The middleware runs on this page, and so can take the visitor's choice. */
  hasMiddleware?: boolean
  /** The tenant's fingerprint, as the middleware saw it. */
  version?: string
  /** The part of the path that named the tenant. */
  prefix?: string
  /** The path and query, without `basePath`. Unknown where the middleware did not run. */
  url?: string
  /** The theme cookie's values, as `computeState` takes them. */
  cookie?: string
  paletteCookie?: string
  nonce?: string
}
