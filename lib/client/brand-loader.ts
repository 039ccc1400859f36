import { brandSheet, type LoadedBrand, readBrandJson } from './brand-json'
import type { Engine } from './engine'
import type { ThemeRules } from './options'
import { attributeValue } from './state'
import { engineOf, type ThemeStore } from './store'

export interface BrandLoaderOptions {
  /** Where a tenant's `brand.json` is. */
  url: (tenant: string) => string
  store: ThemeStore
  /** In milliseconds, for the whole response. The default is 10,000. */
  timeout?: number
}

export interface BrandState {
  status: 'idle' | 'loading' | 'ready' | 'error'
  /** The tenant last asked for. While loading or after an error, `brand` is still the one before. */
  tenant?: string
  /** The brand on screen. */
  brand?: LoadedBrand
  error?: Error
}

export interface BrandLoader {
  /** Calls `listener` at once and after each change, until the returned function is called. */
  subscribe(listener: (state: BrandState) => void): () => void
  /** The same object until the state changes. */
  get(): BrandState
  /** Resolves when the brand is shown, has failed, or has given way to a later call. A failure is in the state. */
  load(tenant: string): Promise<void>
}

async function fetchJson(url: string, signal: AbortSignal): Promise<unknown> {
  const response = await fetch(url, { signal }).catch((cause: unknown) => {
    throw new Error(`${url} could not be reached, or does not allow this origin`, { cause })
  })
  if (!response.ok) throw new Error(`${url} answered HTTP ${response.status}`)
  const text = await response.text()
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new Error(`the response from ${url} is not JSON`, { cause })
  }
}

function checkForcedTheme({ rules: { forcedTheme } }: Engine, { themes, system }: LoadedBrand): void {
  if (forcedTheme && !(forcedTheme === 'system' ? system : Object.hasOwn(themes, forcedTheme)))
    throw new Error(`it does not offer the store's forcedTheme, "${forcedTheme}"`)
}

function adoptRules(
  engine: Engine<ThemeRules & { tenant?: string }>,
  { id, themes, system, defaultTheme }: LoadedBrand,
): void {
  const root = document.documentElement
  const old = engine.rules
  // The engine only takes off the classes of themes that it still knows.
  if (old.attribute?.includes('class'))
    root.classList.remove(...Object.keys(old.themes).map((name) => attributeValue(old, name)))
  root.dataset.tenant = id
  const schemes = Object.fromEntries(Object.entries(themes).map(([name, { scheme }]) => [name, scheme]))
  engine.rules = { ...old, tenant: id, themes: schemes, system, defaultTheme }
  engine.sync()
}

/** Loads tenants' brands at run time. The brand on screen stays until the next is fetched and found valid. */
export function createBrandLoader({ url, store, timeout = 10_000 }: BrandLoaderOptions): BrandLoader {
  const engine = engineOf(store)
  const listeners = new Set<() => void>()
  let state: BrandState = { status: 'idle' }
  let latest: AbortController | undefined
  let shown: CSSStyleSheet | undefined

  function publish(next: BrandState): void {
    state = next
    listeners.forEach((listener) => listener())
  }

  async function prepare(
    tenant: string,
    request: AbortController,
  ): Promise<[LoadedBrand, CSSStyleSheet] | Error> {
    const timer = setTimeout(() => request.abort(), timeout)
    try {
      const brand = readBrandJson(await fetchJson(url(tenant), request.signal))
      checkForcedTheme(engine, brand)
      return [brand, brandSheet(brand)]
    } catch (cause) {
      const message = cause instanceof Error ? cause.message : String(cause)
      const reason = request.signal.aborted ? `no answer within ${timeout} ms` : message
      return new Error(`The brand of "${tenant}" was not loaded: ${reason}.`, { cause })
    } finally {
      clearTimeout(timer)
    }
  }

  return {
    subscribe(listener) {
      const notify = (): void => listener(state)
      listeners.add(notify)
      notify()
      return () => void listeners.delete(notify)
    },
    get: () => state,
    async load(tenant) {
      latest?.abort()
      const request = (latest = new AbortController())
      publish({ status: 'loading', tenant, brand: state.brand })
      const result = await prepare(tenant, request)
      if (request !== latest) return
      if (result instanceof Error)
        return publish({ status: 'error', tenant, brand: state.brand, error: result })

      const [brand, sheet] = result
      document.adoptedStyleSheets = [...document.adoptedStyleSheets.filter((other) => other !== shown), sheet]
      shown = sheet
      adoptRules(engine, brand)
      // A subscriber of the store may have started another load just now.
      publish(request === latest ? { status: 'ready', tenant, brand } : { ...state, brand })
    },
  }
}
