import type { ThemeRules } from './options'
import { computeAttributes, computeState, attributeValue } from './state'

/**
 * Applies the saved choice before the first paint. It is a fixed string, which no bundler can break and a CSP
 * can allow by hash, and it reads what varies from its own `data-options`:
 *
 *   k  the cookie's name          s  the localStorage key      f  [path pattern, forced theme] pairs
 *   n  the default choice         x  every theme's class       m  [choice, attributes for each OS scheme] pairs
 */
export const themeScript: string =
  '{let d=document,r=d.documentElement,[k,s,f,n,x,m]=JSON.parse(d.currentScript.dataset.options),c;' +
  'try{c=k&&("; "+d.cookie).split("; "+k+"=").slice(1).pop()?.split(";")[0]||s&&localStorage.getItem(s)}catch{}' +
  'c=f.find(e=>location.pathname.match(e[0]))?.[1]||c;m=new Map(m);r.classList.remove(...x);' +
  'for(let[a,v]of(m.get(c)||m.get(n)).at(-matchMedia("(prefers-color-scheme:dark)").matches))' +
  'a=="class"?r.classList.add(v):r.setAttribute(a,v)}'

export interface ScriptSources {
  cookieName?: string
  storageKey?: string
  forcedRoutes?: [pattern: string, theme: string][]
}

/** The script's `data-options`. Worked out here, so that the script and the store cannot disagree. */
export function scriptOptions(
  rules: ThemeRules,
  { cookieName, storageKey, forcedRoutes = [] }: ScriptSources,
): string {
  const free = { ...rules, forcedTheme: undefined }
  const choices = computeState(free).themes.map((choice) => {
    const schemes = choice === 'system' ? (['light', 'dark'] as const) : (['light'] as const)
    return [
      choice,
      schemes.map((os) => Object.entries(computeAttributes(free, computeState(free, choice, os)))),
    ]
  })
  const classes = rules.attribute?.includes('class')
    ? Object.keys(rules.themes).map((name) => attributeValue(rules, name))
    : []
  const forced = rules.forcedTheme ? [['', rules.forcedTheme]] : forcedRoutes
  return JSON.stringify([cookieName ?? '', storageKey ?? '', forced, rules.defaultTheme, classes, choices])
}
