import type { Settings } from './settings'

/**
 * Does what `paint` does, before the first paint. A fixed string that reads its own `data-options`:
 *
 *   k  the localStorage key    n  the default theme       t  the forced theme     a  the attributes
 *   m  [theme, value] pairs    x  every theme's class     s  system is offered    c  `otherScheme`
 */
export const compatScript: string =
  '{let d=document,r=d.documentElement,[k,n,t,a,m,x,s,c]=JSON.parse(d.currentScript.dataset.options),v;' +
  'try{t=t||localStorage.getItem(k)}catch{}t=t||n;' +
  'if(s&&t=="system")t=matchMedia("(prefers-color-scheme:dark)").matches?"dark":"light";' +
  'v=m?new Map(m).get(t):t;' +
  'for(let e of a)e=="class"?(r.classList.remove(...x),r.classList.add(...v?.match(/\\S+/g)||[])):' +
  'v?r.setAttribute(e,v):r.removeAttribute(e);' +
  'if(c!=null)r.style.colorScheme=t=="light"||t=="dark"?t:c}'

export function compatScriptOptions(settings: Settings): string {
  const { storageKey, defaultTheme, forcedTheme, attributes, values, classes, enableSystem, otherScheme } =
    settings
  return JSON.stringify([
    storageKey,
    defaultTheme,
    forcedTheme,
    attributes,
    values,
    classes,
    enableSystem,
    otherScheme,
  ])
}
