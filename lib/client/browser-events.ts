// Users' tests run this in simulated DOMs, with hand-written stubs. So matchMedia and each of its methods may be
// missing, globals are reached through `window`, and no listener takes an AbortSignal, which jsdom refuses from Node.
import type { Scheme } from '../tokens/schema'

const darkQuery = (): MediaQueryList | undefined => window.matchMedia?.('(prefers-color-scheme: dark)')

export function readSystemTheme(query: { matches: boolean } | undefined = darkQuery()): Scheme {
  return query?.matches ? 'dark' : 'light'
}

/** Returns a function that stops listening. */
export function onSystemTheme(listener: (event: MediaQueryListEvent) => void): () => void {
  const query = darkQuery()
  // In a browser these two are one registration.
  query?.addListener?.(listener)
  query?.addEventListener?.('change', listener)
  return () => {
    query?.removeListener?.(listener)
    query?.removeEventListener?.('change', listener)
  }
}

/** Returns a function that stops listening. */
export function onRootAttribute(listener: () => void): () => void {
  const observer = window.MutationObserver && new window.MutationObserver(listener)
  observer?.observe(document.documentElement, { attributes: true })
  return () => observer?.disconnect()
}

/** Returns a function that stops listening. */
export function onWindow<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): () => void {
  window.addEventListener(type, listener)
  return () => window.removeEventListener(type, listener)
}
