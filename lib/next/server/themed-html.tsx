import type { ComponentProps, ReactElement } from 'react'
import { ThemeProvider } from '../../react/provider'
import { defineTheming, getResolvedConfig, type Theming } from '../../tenant/theming'
import type { Schema } from '../../tokens/schema'
import { addToHead } from '../head/add-to-head'
import { ThemeHead, type ThemeHeadProps } from '../head/theme-head'
import type { DocumentOptions, ThemedDocument } from '../modes/mode'
import { getPagesMode } from '../modes/pages'
import { getTheme, type GetThemeOptions } from './get-theme'

export interface ThemedHtmlProps<Name extends string = string>
  extends ComponentProps<'html'>, GetThemeOptions<NoInfer<Name>>, Pick<ThemeHeadProps, 'scriptProps'> {
  /** Without it, the page gets light, dark and system, and its own stylesheet decides how they look. */
  theming?: Theming<Schema, Name>
  /** For an app that has its own use for the attribute. */
  'data-tenant'?: string
}

let toggleOnly: Theming | undefined

/** `data-theme` holds the choice and the class holds `light` or `dark`, so a stylesheet may follow either. */
function getToggleOnlyTheming(): Theming {
  // Naming a root domain keeps it from reading ROOT_DOMAIN, which this app may use for something else.
  return (toggleOnly ??= defineTheming({
    stylesheet: {},
    attribute: 'class',
    script: true,
    rootDomain: 'localhost',
    trustProxy: false,
  }))
}

async function describeDocument(
  theming: Theming,
  options: DocumentOptions & GetThemeOptions,
): Promise<ThemedDocument> {
  const config = getResolvedConfig(theming)
  const shared = getPagesMode(config).describeDocument?.(config, options)
  if (shared) return shared
  const theme = await getTheme(theming, options)
  const tags = <ThemeHead theme={theme} nonce={options.nonce} scriptProps={options.scriptProps} />
  return { client: theme.client, html: theme.html, tags }
}

/** A root layout's `<html>`, with the theme's attributes, the tenant's CSS in `<head>`, and the provider around it. */
export async function ThemedHtml<Name extends string = string>({
  theming,
  segment,
  forcedTheme,
  nonce,
  scriptProps,
  className,
  'data-tenant': ownTenant,
  children,
  ...attributes
}: ThemedHtmlProps<Name>): Promise<ReactElement> {
  const options = { segment, forcedTheme, nonce, scriptProps }
  const { client, html, tags } = await describeDocument(theming ?? getToggleOnlyTheming(), options)
  const classes = [className, html.className].filter(Boolean).join(' ')
  return (
    <ThemeProvider {...client}>
      {/* The attributes that hold the theme outrank the app's, or the first frame would be wrong. */}
      <html
        {...attributes}
        {...html}
        {...(ownTenant !== undefined && { 'data-tenant': ownTenant })}
        className={classes || undefined}
      >
        {addToHead(children, tags)}
      </html>
    </ThemeProvider>
  )
}
