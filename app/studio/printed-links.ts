import { accounts } from '@/app/services'
import { createLink, hasOperator } from '@/lib/accounts/links'
import { settings } from '@/theme.config'

/** With no request to go by, this is the first root domain: behind a proxy on https, else on the app's own port. */
function studioOrigin(): string {
  const { domain, port } = settings.ROOT_DOMAIN
  const isProxied = settings.TRUST_PROXY && !/(^|\.)localhost$/.test(domain)
  if (isProxied) return `https://${domain}${port ? `:${port}` : ''}`
  return `http://${domain}:${settings.PORT}`
}

export async function printSetupLink(): Promise<void> {
  const db = await accounts.database()
  if (await hasOperator(db)) return
  const { path } = await createLink(db, 'setup')
  console.log(
    `\nCreate the studio's first operator here. The link works once, within a day:\n  ${studioOrigin()}${path}\n`,
  )
}

export async function printRecoveryLink(): Promise<void> {
  const { path } = await createLink(await accounts.database(), 'recovery')
  console.log(
    `Set an operator's password, or add an operator, here. The link works once, within an hour:\n  ${studioOrigin()}${path}`,
  )
}
