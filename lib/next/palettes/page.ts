import type { PaletteOptions } from '../../client/palette-script'
import type { ClientTheme, PaletteChoice } from '../../react/context'
import type { ResolvedTenant } from '../../tenant/tenant'
import type { ResolvedConfig } from '../../tenant/theming'
import { toOpaqueHex } from '../../tokens/color'
import type { ResolvedBrand } from '../../tokens/css'
import { themeForScheme } from '../../tokens/offered'
import { inPalette } from '../../tokens/palettes'
import { BASE_PATH } from '../internals/base-path'
import { getTenantStyles } from '../tenant-styles'
import {
  findPalette,
  getPaletteStyles,
  listPalettes,
  PALETTE_FILE,
  paletteQuery,
  type PaletteStyles,
} from './styles'

/** What one render needs for a tenant that has palettes. `css` is to be inlined after the brand's. */
export interface PagePalettes extends PaletteStyles {
  chosen?: string
  options: PaletteOptions
  choices: PaletteChoice[]
}

export function listPaletteChoices(brand: ResolvedBrand): PaletteChoice[] {
  return ['', ...Object.keys(brand.palettes!)].map((name) => {
    const { primary } = themeForScheme(inPalette(brand, name), 'light').tokens
    const label = brand.palettes![name]?.label
    return { name, ...(label && { label }), ...(primary && { color: toOpaqueHex(primary) }) }
  })
}

/** Where other palettes' CSS can be had: from the middleware, else from the brand handler. */
function findCssPath({ brandPath }: ResolvedConfig, { endpoint }: ClientTheme): string | undefined {
  return endpoint ?? (brandPath === undefined ? undefined : `${BASE_PATH}${brandPath}/${PALETTE_FILE}`)
}

/** Nothing for a tenant without palettes. `cookie` is the palette cookie's values, where the page may know them. */
export function getPagePalettes(
  config: ResolvedConfig,
  tenant: ResolvedTenant,
  client: ClientTheme,
  cookie?: string,
): PagePalettes | undefined {
  const names = listPalettes(tenant)
  if (!names.length) return
  const chosen = findPalette(tenant, cookie?.split(';'))
  // A draft's palettes have no public address.
  const path = tenant.preview ? undefined : findCssPath(config, client)
  const inlined = path ? names.filter((name) => name === chosen) : names
  const { themeColors } = chosen ? getPaletteStyles(config, tenant, chosen) : getTenantStyles(config, tenant)
  return {
    chosen,
    css: inlined.map((name) => getPaletteStyles(config, tenant, name).css).join(''),
    themeColors,
    options: {
      names,
      url: path && path + paletteQuery(config, tenant),
      inlined: chosen,
      themeColor: !!themeColors,
    },
    choices: listPaletteChoices(tenant.brand),
  }
}
