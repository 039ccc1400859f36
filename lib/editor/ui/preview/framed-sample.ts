import { writeCustomCss } from '../../../brand/custom-css/write'
import { type BrandRules, readTenantBrand } from '../../../tenant/tenant'
import { variableName } from '../../../tokens/schema'
import type { Design } from '../../model/design'
import { sampleStyle } from './sample-page'
import type { BrandPreview } from './use-brand-preview'

const BODY_STYLE =
  'background:var(--background);color:var(--foreground);font:16px/1.5 var(--font-sans);letter-spacing:inherit'

/** The sample is styled by the editor's important utilities, which only an important rule in a layer outranks. */
export function sampleCss({ brand }: Design, shown: BrandPreview, rules: BrandRules): string {
  const { sheets = [] } = readTenantBrand(brand, rules, [])
  return `@layer{${sheets.map((sheet) => writeCustomCss(sheet, shown.brand.system, true)).join('')}}`
}

/** Makes a frame the sample's page. Its tokens go on the root, where custom CSS expects to find and change them. */
export function dressAsSample({ documentElement: html, body }: Document, shown: BrandPreview): void {
  html.classList.add('tincture-editor')
  html.style.cssText = 'border:0;border-radius:0'
  body.style.cssText = BODY_STYLE
  // The frame declares fonts by their own names, so they need no aliases.
  for (const [name, value] of Object.entries(sampleStyle({ ...shown, brand: { ...shown.brand, fonts: [] } })))
    html.style.setProperty(variableName(name), value ?? '')
}
