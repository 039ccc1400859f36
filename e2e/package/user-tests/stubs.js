// The kinds of stub that people write for a simulated DOM.
const noop = () => {}

export const stub = (name, value) =>
  Object.defineProperty(window, name, { value, writable: true, configurable: true })

export const MATCH_MEDIA = {
  'only addListener': (matches) => () => ({ matches, addListener: noop, removeListener: noop }),
  'every method': (matches) => (media) => ({
    matches,
    media,
    onchange: null,
    addListener: noop,
    removeListener: noop,
    addEventListener: noop,
    removeEventListener: noop,
    dispatchEvent: noop,
  }),
  'an exact query': (isDark) => (media) => ({
    matches: isDark && media === '(prefers-color-scheme: dark)',
    addListener: noop,
    removeListener: noop,
  }),
}

function refuse() {
  throw new Error('Storage is not available')
}

const realStorage = window.localStorage

export const STORAGES = {
  'the real one': () => (realStorage.clear(), realStorage),
  'only getItem and setItem': () => {
    const items = {}
    return { getItem: (key) => items[key] || null, setItem: (key, value) => (items[key] = String(value)) }
  },
  'methods that do nothing': () => ({ getItem: noop, setItem: noop, clear: noop }),
  'a setItem that throws': () => ({ getItem: () => null, setItem: refuse }),
  'a getItem that throws': () => ({ getItem: refuse, setItem: refuse }),
  none: () => undefined,
}
