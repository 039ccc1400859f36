import { readCookieValues } from '../../../client/cookie'
import { PALETTE_COOKIE } from '../../../client/palette-script'
import { warn } from '../../../shared/log'
import type { ResolvedTenant } from '../../../tenant/tenant'
import type { ResolvedConfig } from '../../../tenant/theming'
import { listPalettes } from '../../palettes/styles'
import { getChoices } from '../../tenant-styles'

/** The cookies in the cache's key, each named even if the visitor has none: `theme=dark; palette=`. */
export const CHOICE_HEADER = 'x-tincture-choice'

interface CacheChoice {
  /** The only cookies that the page is rendered with, so that it always matches the key it is kept under. */
  cookie: string
  isOffered: boolean
}

/** Nothing, if the cache's key lacks one of the two cookies. */
export function readCacheChoice(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  headers: Headers,
): CacheChoice | undefined {
  const key = headers.get(CHOICE_HEADER) ?? ''
  const { name } = config.cookie
  const [theme, palette] = [name, PALETTE_COOKIE].map((cookie) => readCookieValues(key, cookie).at(-1))
  if (theme === undefined || palette === undefined) {
    warn(
      `No page is shared, since the cache in front does not key on the cookies ${name} and ${PALETTE_COOKIE}.`,
    )
    return
  }
  return {
    cookie: [theme && `${name}=${theme}`, palette && `${PALETTE_COOKIE}=${palette}`]
      .filter(Boolean)
      .join('; '),
    isOffered:
      ['', ...getChoices(config, tenant)].includes(theme) && ['', ...listPalettes(tenant)].includes(palette),
  }
}
