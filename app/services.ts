// Ties the parts in lib/ to this app's store and theming, for the routes and pages to use.
import { createDomains } from 'next-tincture/domains'
import { createAccounts } from '@/lib/accounts/accounts'
import { createAccountRoutes } from '@/lib/accounts/routes'
import { verifyAccounts } from '@/lib/accounts/verify'
import { identifyByToken } from '@/lib/api/operator-token'
import { assetReaderOf } from '@/lib/http/assets'
import { createGuards } from '@/lib/http/guards'
import { settings, store, theming } from '@/theme.config'

export const accounts = createAccounts(theming, store)
export const domains = createDomains(theming)
export const readAsset = assetReaderOf(store)

export const guards = createGuards(
  theming,
  async (request) => identifyByToken(request, settings.OPERATOR_TOKEN) ?? accounts.identify(request),
)

export const accountRoutes = createAccountRoutes({ accounts, theming, store, guards })

/** Rejects as `corrupt`, and logs why, if the tenants or the accounts are damaged. */
export async function verify(): Promise<void> {
  await store.verify()
  await verifyAccounts(await accounts.database())
}
