import { wordsOf } from './names'

/** Words that say where a token is kept or that it is the usual one, and not what it is for. */
const IGNORED_WORDS = new Set(
  `color colors colour colours palette semantic semantics sys system ref theme themes token tokens global core alias
  primitive primitives foundation foundations scheme schemes root default base main plain normal rest enabled
  status feedback state functional size sizes dimension dimensions typography`.split(/\s+/),
)

const SYNONYMS = new Map(
  Object.entries({
    background: 'bg backgrounds canvas page',
    surface: 'surfaces',
    text: 'foreground fg content ink',
    border: 'borders stroke outline divider',
    danger: 'destructive error critical negative',
    success: 'positive',
    warning: 'caution attention',
    link: 'links',
    brand: 'brands',
    radius: 'radii corner corners rounded rounding',
    font: 'fonts family families typeface',
    heading: 'headings headline title',
    mono: 'monospace code',
    md: 'medium m',
    button: 'buttons btn',
    chart: 'charts',
  }).flatMap(([word, others]) => others.split(' ').map((other) => [other, word] as const)),
)

/** A path's telling words, each in one spelling. */
export function significantWords(segment: string): string[] {
  return wordsOf(segment)
    .filter((word) => !IGNORED_WORDS.has(word))
    .map((word) => SYNONYMS.get(word) ?? word)
}

const split = (names: string): string[] => names.split(/,\s*/)
const filled = (role: string): string =>
  `${role}, background ${role}, ${role} background, ${role} solid, fill ${role}, surface ${role}`
const steps = (role: string): string => [500, 600, 40, 9].map((step) => `${role} ${step}`).join(', ')
const status = (role: string): string[] =>
  split(
    `${role}, ${role} emphasis, background ${role} emphasis, background ${role} bold, button ${role}, ${role} solid, ${steps(role)}, text ${role}, ${role} text`,
  )

/** The names of text that lies on a role's colour. */
export function foregroundNames(role: string): string[] {
  return split(
    `${role} text, on ${role}, text on ${role}, ${role} on ${role}, text ${role} on ${role}, ${role} contrast text, ${role} contrast,
    brand on ${role}, brand ${role} text, button ${role} text, action ${role} text`,
  )
}

/** For each token, the names that it goes by, the surest first. */
export const CONVENTIONS: Record<string, string[]> = {
  primary: split(
    `primary, brand primary, primary brand, brand, action primary, interactive primary, ${filled('brand')}, background brand bold,
    ${steps('primary')}, ${steps('brand primary')}, ${steps('brand')}, accent, accent primary, accent emphasis, background accent emphasis,
    accent solid, button primary, button primary background, button background primary, ${steps('accent')}, interactive, action`,
  ),
  background: split(
    'background, background primary, surface background, body background, background body, surface, background surface, surface primary, background neutral, neutral background',
  ),
  foreground: split(
    'text, on background, text primary, text body, body text, on surface, text neutral, neutral text',
  ),
  card: split(
    'card, card background, background card, surface card, surface raised, background raised, background elevated, surface elevated, background paper, background surface, surface',
  ),
  popover: split('popover, popover background, background popover, surface overlay'),
  secondary: split(
    `secondary, brand secondary, action secondary, button secondary, button secondary background, ${steps('secondary')}`,
  ),
  muted: split(
    'muted, background muted, surface muted, background subtle, surface subtle, background secondary, surface secondary, surface variant',
  ),
  'muted-foreground': split(
    'muted text, text muted, text secondary, text subtle, text subdued, on surface variant',
  ),
  accent: ['accent'],
  destructive: status('danger'),
  success: status('success'),
  warning: status('warning'),
  link: split('link, text link, link text'),
  border: split('border, border variant, border neutral, border subtle, border muted, border primary'),
  input: split('input border, border input, field border, border control, control border'),
  ring: split('ring, focus ring, focus, border focus, focus border, border focused, control border focus'),
  ...Object.fromEntries(
    [1, 2, 3, 4, 5].map((series) => [`chart-${series}`, [`chart ${series}`, `chart categorical ${series}`]]),
  ),
  sidebar: split('sidebar, sidebar background, background sidebar'),
  'sidebar-primary': ['sidebar primary'],
  'sidebar-accent': ['sidebar accent'],
  'sidebar-border': ['sidebar border'],
  'sidebar-ring': ['sidebar ring'],
  radius: ['', ' md', ' 200', ' lg', ' sm', ' small']
    .flatMap((step) => ['radius', 'border radius', 'shape radius'].map((name) => name + step))
    .concat('button border radius', 'button radius'),
  'font-sans': split(
    'font sans, font sans serif, font body, body font, font, font text, text font, font primary, font ui, text font sans, text font body',
  ),
  'font-serif': split('font serif, text font serif'),
  'font-mono': split('font mono, mono font, text font mono'),
  'font-heading': split('font heading, heading font, font display, text font heading'),
}

/** The tokens that have a `-foreground`, which is looked for only once they are found. */
export const SURFACES = split(
  'primary, secondary, accent, destructive, success, warning, card, popover, sidebar, sidebar-primary, sidebar-accent',
)

const COMPONENTS =
  `component components comp alert avatar badge banner checkbox chip dialog icon icons illustration menu modal
  nav navigation plot progress radio selector shadow shadows slider switch tab tabs table tag toast toggle tooltip
  inverse inverted hover active pressed disabled selected gradient header footer light dark
  red orange yellow green teal cyan blue indigo violet purple pink gray grey`.split(/\s+/)

/** A leading group with none of these words is taken for a prefix or a brand's name. */
export const KNOWN_WORDS = new Set([
  ...Object.values(CONVENTIONS)
    .flat()
    .flatMap((name) => name.split(' ')),
  ...COMPONENTS,
])
// Material's prefix is also a size.
KNOWN_WORDS.delete('md')
