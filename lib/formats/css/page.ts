import { type Scheme, SCHEMES } from '../../tokens/schema'

/** A class or attribute that a page can carry to switch themes. */
export interface ThemeMarker {
  attribute: string
  value: string
}

/** The state of `<html>` and `<body>` that rules are matched against. */
export interface PageState {
  markers: ThemeMarker[]
  /** What `prefers-color-scheme` reports. Unset, neither query matches. */
  prefers?: Scheme
}

const FILLER_WORDS = new Set(['data', 'is', 'theme', 'mode', 'scheme', 'color', 'true'])

export function markerSelector({ attribute, value }: ThemeMarker): string {
  if (attribute === 'class') return `.${value}`
  return value ? `[${attribute}=${value}]` : `[${attribute}]`
}

/** `theme-ocean-dark` is the family `ocean` in the dark scheme; `dark-mode` has a scheme and no family. */
export function parseThemeName(name: string): { family: string; scheme?: Scheme } {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .split(/[\s_.-]+/)
    .filter((word) => word && !FILLER_WORDS.has(word))
  const scheme = SCHEMES.find((one) => words.includes(one))
  return { family: words.filter((word) => word !== scheme).join('-'), scheme }
}

export function parseMarkerName({ attribute, value }: ThemeMarker): ReturnType<typeof parseThemeName> {
  return parseThemeName(value && value !== 'true' ? value : attribute)
}

/** An attribute holds one value, so the first marker that sets it wins. */
export function createPageState(markers: ThemeMarker[], prefers?: Scheme): PageState {
  const byKey = new Map<string, ThemeMarker>()
  for (const marker of markers) {
    const key = marker.attribute === 'class' ? markerSelector(marker) : marker.attribute
    if (!byKey.has(key)) byKey.set(key, marker)
  }
  return { markers: [...byKey.values()], prefers }
}
