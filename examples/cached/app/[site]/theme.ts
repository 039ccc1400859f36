import { getTheme, type Theme } from 'next-tincture/server'
import { site } from 'next/root-params'
import { theming } from '../../theme.config'

/** The tenant of the page being rendered, for any Server Component under this folder. */
export async function siteTheme(): Promise<Theme> {
  return getTheme(theming, { segment: await site() })
}
