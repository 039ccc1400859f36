import type { Scheme } from '../tokens/schema'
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
  '{let d=document,r=d.documentElement,[k,s,f,n,x,m]=JSON.parse(d.currentScript.dataset.options),c;m=new Map(m);' +
  'try{c=k&&("; "+d.cookie).split("; "+k+"=").slice(1).map(e=>e.split(";")[0]).findLast(e=>m.has(e))' +
  '||s&&localStorage.getItem(s)}catch{}' +
  'c=f.find(e=>location.pathname.match(e[0]))?.[1]||c;r.classList.remove(...x);' +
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
  const unforced = { ...rules, forcedTheme: undefined }
  const attributesOf = (choice: string, systemTheme?: Scheme): [string, string][] =>
    Object.entries(computeAttributes(unforced, computeState(unforced, choice, systemTheme)))
  const choices = computeState(unforced).themes.map((choice) => [
    choice,
    choice === 'system'
      ? [attributesOf(choice, 'light'), attributesOf(choice, 'dark')]
      : [attributesOf(choice)],
  ])
  const classes = rules.attribute?.includes('class')
    ? Object.keys(rules.themes).map((name) => attributeValue(rules, name))
    : []
  // The empty pattern matches every path.
  const forced = rules.forcedTheme ? [['', rules.forcedTheme]] : forcedRoutes
  return JSON.stringify([cookieName ?? '', storageKey ?? '', forced, rules.defaultTheme, classes, choices])
}
