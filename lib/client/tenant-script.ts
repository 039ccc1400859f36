import { PALETTE_COOKIE } from './palette-script'
import { themeScript } from './script'

/**
 * For a page that was prerendered for every tenant. A script waits for the stylesheets above it, so this finds the
 * tenant's details in the first rule of the linked one, and hands them to `themeScript` and to the provider. It reads
 * that rule itself and not a computed style, which a tenant's own CSS could change.
 */
export const tenantScript: string =
  '{let d=document,r=d.documentElement.dataset,s=d.currentScript.dataset,f=s.forced,' +
  '[t,o,a]=JSON.parse(decodeURIComponent(' +
  'd.querySelector("link[data-tincture]").sheet.cssRules[0].style.content.slice(1,-1)));' +
  'self.tinctureTenant=t;Object.assign(r,a,{...r});' +
  // The layout's forced theme counts only if this tenant offers it.
  'if(t.forcedTheme=o[5].find(e=>e[0]==f)?.[0])o[2]=[["",f]];s.options=JSON.stringify(o);' +
  `try{for(let e of d.cookie.split("; "))for(let{name:n}of t.palettes??[])if(n&&e=="${PALETTE_COOKIE}="+n)r.palette=n}catch{}}` +
  themeScript

/** The first rule of that stylesheet. It selects nothing. `dataset` goes on `<html>`, where the app has not set the same. */
export function tenantRule(client: object, scriptOptions: string, dataset: Record<string, string>): string {
  const json = `[${JSON.stringify(client)},${scriptOptions},${JSON.stringify(dataset)}]`
  return `tincture-tenant{content:"${encodeURIComponent(json)}"}`
}
