export interface Pair {
  foreground: string
  background: string
  /** Text needs 4.5:1, or 7:1 with more contrast. A control's edge needs 3:1. */
  kind: 'text' | 'edge'
}

export const RATIO = { text: 4.5, moreText: 7, edge: 3 }

const FILLS = [
  'card',
  'popover',
  'primary',
  'secondary',
  'muted',
  'accent',
  'destructive',
  'success',
  'warning',
  'sidebar',
  'sidebar-primary',
  'sidebar-accent',
]

const onPage = (kind: Pair['kind'], ...names: string[]): Pair[] =>
  names.flatMap((foreground) =>
    ['background', 'card'].map((background) => ({ foreground, background, kind })),
  )

/** Every pair of tokens that must be readable. The palette meets them and the report checks them. */
export const PAIRS: Pair[] = [
  ...onPage('text', 'foreground', 'muted-foreground', 'link'),
  ...FILLS.map((fill): Pair => ({ foreground: `${fill}-foreground`, background: fill, kind: 'text' })),
  ...onPage('edge', 'ring', 'input'),
]
