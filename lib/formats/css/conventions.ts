import { defaultSchema } from '../../tokens/default-schema'

/** Other names for a token, after `--name` and Tailwind's `--color-name`. */
const SYNONYMS: Record<string, string[]> = {
  background: ['base-100', 'bg'],
  foreground: ['base-content', 'fg', 'text'],
  primary: ['main', 'brand'],
  'primary-foreground': ['main-foreground', 'brand-foreground'],
  muted: ['base-200'],
  destructive: ['error', 'danger'],
  'destructive-foreground': ['error-foreground', 'error-content', 'danger-foreground'],
  border: ['base-300'],
  sidebar: ['sidebar-background'],
  radius: ['radius-box', 'rounded-box', 'radius-base', 'border-radius'],
  'font-sans': ['font-body', 'font-family-sans', 'font-family-base', 'font-family'],
  'font-serif': ['font-family-serif'],
  'font-mono': ['font-family-mono'],
  'font-heading': ['font-head', 'font-display', 'font-family-heading'],
}

/** daisyUI before v5. Names this short count only beside `--p` and `--b1` or `--pc`. */
const DAISY_SHORT: Record<string, string> = {
  background: 'b1',
  foreground: 'bc',
  primary: 'p',
  'primary-foreground': 'pc',
  secondary: 's',
  'secondary-foreground': 'sc',
  muted: 'b2',
  accent: 'a',
  'accent-foreground': 'ac',
  destructive: 'er',
  'destructive-foreground': 'erc',
  success: 'su',
  'success-foreground': 'suc',
  warning: 'wa',
  'warning-foreground': 'wac',
  border: 'b3',
}

export function isColorToken(token: string): boolean {
  return defaultSchema.entries.get(token)?.token.type === 'color'
}

function namesFor(token: string): string[] {
  const names = [token, ...(SYNONYMS[token] ?? [])]
  if (!isColorToken(token)) return names
  if (token.endsWith('-foreground')) names.push(token.replace(/foreground$/, 'content'))
  return names.flatMap((name) => [name, `color-${name}`, `${name}-color`])
}

const NAMES = new Map([...defaultSchema.entries.keys()].map((token) => [token, namesFor(token)]))
const COLOR_NAMES = new Set([...NAMES].flatMap(([token, names]) => (isColorToken(token) ? names : [])))
for (const name of Object.values(DAISY_SHORT)) COLOR_NAMES.add(name)

export function isThemeColorName(name: string): boolean {
  return COLOR_NAMES.has(name)
}

/**
 * The variable for each token. A token's own name counts whatever it holds, so that a bad value is
 * reported; another name counts only if it `fits`.
 */
export function matchVariables(
  has: (name: string) => boolean,
  fits: (name: string, token: string) => boolean,
): Record<string, string> {
  const isOldDaisy = has('p') && (has('b1') || has('pc'))
  const matches: Record<string, string> = {}
  for (const [token, known] of NAMES) {
    const short = isOldDaisy ? DAISY_SHORT[token] : undefined
    const names = (short ? [...known, short] : known).filter(has)
    // daisyUI's --border is a width.
    const isWidth = token === 'border' && has('color-base-100')
    const found = names.find((name) => (name === token && !isWidth) || fits(name, token))
    if (found) matches[token] = found
  }
  return matches
}
