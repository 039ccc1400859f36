import { accounts } from '@/app/services'
import { createLink, hasOperator } from '@/lib/accounts/links'

/** With no request to go by, this is the first root domain: behind a proxy on https, else on the app's own port. */
function studioOrigin(): string {
  const { ROOT_DOMAIN, PORT, TRUST_PROXY = '' } = process.env
  const root = ROOT_DOMAIN?.split(',')[0]?.trim() || 'localhost'
  const isProxied = !/^(|0|false|no|off)$/i.test(TRUST_PROXY) && !/(^|\.)localhost(:|$)/.test(root)
  if (isProxied) return `https://${root}`
  return `http://${root.replace(/:\d+$/, '')}:${PORT || 3000}`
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
