import { gzipSync } from 'node:zlib'
import { brandCss, resolveBrand } from '../lib'
import { fetchText } from './servers'
import { millisecondsOf, type Spread, spreadOf } from './statistics'
import { colorOf, hostOf } from './tenants'

const BRANDS = 2000
/** The most gzipped script that a page may load beyond one with no theming. */
export const SCRIPT_BUDGET_BYTES = 3500
export const JAVASCRIPT = 'JavaScript, gzipped'

export const gzipped = (text: string): number => (text ? gzipSync(text, { level: 9 }).length : 0)
const captures = (html: string, pattern: RegExp): string[] =>
  [...html.matchAll(pattern)].map((match) => match[1]!)

/** React's payload repeats the CSS, as a string in a string. */
function withoutSecondCopy(html: string, css: string): string {
  const escape = (text: string): string => JSON.stringify(text).slice(1, -1)
  const [head, body = ''] = html.split('</head>')
  return `${head}</head>${body.replace(escape(escape(css)), '').replace(escape(css), '')}`
}

/** The script files that a current browser loads for the page. */
export async function fetchScripts(port: number): Promise<string[]> {
  const html = await fetchText(port, hostOf(0))
  const sources = new Set(captures(html, /<script src="([^"]+)"(?![^>]*noModule)/g))
  return Promise.all([...sources].map((path) => fetchText(port, hostOf(0), path)))
}

/** What a browser downloads for the page. Next's own inline scripts count only as HTML. */
export async function measurePage(port: number): Promise<Record<string, number> & { [JAVASCRIPT]: number }> {
  const html = await fetchText(port, hostOf(0))
  const scripts = await fetchScripts(port)
  const inline = captures(html, /<script[^>]*>(.*?)<\/script>/gs).filter(
    (code) => !/self\.__next|TURBOPACK/.test(code),
  )
  const css = captures(html, /<style[^>]*>(.*?)<\/style>/gs).join('')
  return {
    [JAVASCRIPT]: scripts.reduce((sum, code) => sum + gzipped(code), 0),
    'Inline script': inline.join('').length,
    'Inline CSS, gzipped': gzipped(css),
    'HTML, gzipped': gzipped(html),
    "Of it, the CSS's second copy": gzipped(html) - gzipped(withoutSecondCopy(html, css)),
  }
}

export async function measureBrands(): Promise<{ milliseconds: Spread; cssBytes: Spread }> {
  const colors = Array.from({ length: BRANDS }, (_, index) => colorOf(index))
  // This pass also warms up the next.
  const cssBytes = spreadOf(colors.map((color) => gzipped(brandCss(resolveBrand({ color })))))
  const times: number[] = []
  for (const color of colors) times.push(await millisecondsOf(() => resolveBrand({ color })))
  return { milliseconds: spreadOf(times), cssBytes }
}
