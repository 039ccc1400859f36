import { toCookieFormat } from '../../../client/cookie'
import { computeState } from '../../../client/state'
import { tenantScript } from '../../../client/tenant-script'
import type { ClientTheme } from '../../../react/context'
import { InlineScript } from '../../../react/inline-script'
import type { ResolvedConfig } from '../../../tenant/theming'
import { BrandLinks } from '../../head/brand-links'
import { anchorRoutes } from '../../head/describe'
import { MigrateChoice } from '../../head/migrate-choice'
import { printOptions, printScript } from '../../head/print-script'
import { RouteTheme } from '../../head/route-theme'
import { BASE_PATH } from '../../internals/base-path'
import { previewLoaderScript } from '../../previews/static-pages'
import { toHtmlAttributes } from '../../server/theme'
import { getTenantStyles, hasOwnDarkRules } from '../../tenant-styles'
import type { DocumentOptions, ThemedDocument } from '../mode'
import { LinkedTenant } from './linked-tenant'
import { stylesheetUrl } from './stylesheet'

/** The document that every tenant shares. Until the stylesheet names its tenant, it has the default tenant's themes. */
export function describeSharedDocument(
  config: ResolvedConfig,
  { forcedTheme, nonce, scriptProps }: DocumentOptions,
): ThemedDocument {
  const { forcedThemes, migrateStorageKey, stylesheet } = config
  const { rules } = getTenantStyles(config, config.defaultTenant)
  const client: ClientTheme = {
    ...rules,
    ...(forcedTheme && { forcedTheme }),
    cookie: toCookieFormat(config.cookie),
    cached: true,
    linked: true,
  }
  // With no `data-theme`, the tenant's CSS shows its default without JavaScript. An app's own CSS needs the attributes.
  const attributes = (stylesheet || forcedTheme) && toHtmlAttributes(client, computeState(client))
  const previewLoader = previewLoaderScript(config, nonce)
  return {
    client,
    html: { ...attributes, suppressHydrationWarning: true },
    tags: (
      <>
        {/* With a precedence, React keeps the link through a remount, and waits for it on an error page. */}
        <link rel="stylesheet" href={stylesheetUrl(config)} precedence="tincture" data-tincture="" />
        {previewLoader && <InlineScript {...scriptProps} nonce={nonce} code={previewLoader} />}
        <LinkedTenant
          {...scriptProps}
          {...(nonce && { nonce })}
          {...(forcedTheme && { 'data-forced': forcedTheme })}
          code={tenantScript}
        />
        {hasOwnDarkRules(config) && (
          <InlineScript nonce={nonce} code={printScript} data-print={printOptions(config, rules)} />
        )}
        {!forcedTheme && forcedThemes.length > 0 && (
          <RouteTheme client={client} routes={anchorRoutes(forcedThemes)} />
        )}
        {migrateStorageKey && <MigrateChoice client={client} storageKey={migrateStorageKey} />}
        <BrandLinks path={BASE_PATH + config.brandPath} query="" />
      </>
    ),
  }
}
