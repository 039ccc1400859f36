import { BRAND } from './brand'
import { CHANGES } from './changes'
import { CSS } from './css'
import { DOMAINS } from './domains'
import { EXPORT } from './export'
import { FONTS } from './fonts'
import { HISTORY } from './history'
import { IMAGES } from './images'
import { IMPORT } from './import'
import { LOGOS } from './logos'
import { PALETTES } from './palettes'
import { PLANS } from './plans'
import { PREVIEW } from './preview'
import { PREVIEW_LINKS } from './preview-links'
import { SHELL } from './shell'
import { THEMES } from './themes'

/** Every text of the editor. A key is public, since apps translate by it. */
export const ENGLISH = {
  ...SHELL,
  ...BRAND,
  ...PREVIEW,
  ...PREVIEW_LINKS,
  ...LOGOS,
  ...IMAGES,
  ...CSS,
  ...FONTS,
  ...THEMES,
  ...PALETTES,
  ...CHANGES,
  ...IMPORT,
  ...EXPORT,
  ...HISTORY,
  ...DOMAINS,
  ...PLANS,
}
