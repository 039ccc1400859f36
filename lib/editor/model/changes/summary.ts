import { getOwn } from '../../../shared/objects'
import { flattenTokens } from '../design'
import type { EditorRevision } from '../protocol'
import type { Inherited } from './design-tree'
import { type Difference, isSameValue, listDifferences } from './differences'

/** What a difference is about, as data for labels to word. */
export interface Subject {
  /** A brand field such as `color`, a part of one such as `logo.dark`, or `token`, `theme`, `themeScheme`, `palette` or `font`. */
  kind: string
  /** Of the token, theme, palette or font. */
  name?: string
  /** For a token that is set in one theme. */
  theme?: string
  /** For `tokens`, which stands for several in a summary. */
  count?: number
}

export interface SummaryItem extends Subject {
  action: 'changed' | 'added' | 'removed'
}

/** More tokens than this are counted and not named. */
const MAX_NAMED_TOKENS = 3

export function subjectOf({ path }: Pick<Difference, 'path'>): Subject {
  const [field = '', name, part, token] = path
  if (field === 'tokens') return { kind: 'token', name }
  if (field === 'fonts') return { kind: 'font', name: name!.split(',')[0] }
  if (field === 'palettes') return { kind: 'palette', name }
  if (field !== 'themes') return { kind: path.join('.') }
  if (token) return { kind: 'token', name: token, theme: name }
  return { kind: part ? 'themeScheme' : 'theme', name }
}

/** Only files, themes and palettes come and go. Setting a value that was derived changes it. */
function actionOf({ kind }: Subject, { before, after }: Difference): SummaryItem['action'] {
  if (!/^(font|theme|palette|logo\..*)$/.test(kind)) return 'changed'
  return before === undefined ? 'added' : after === undefined ? 'removed' : 'changed'
}

/** What a person changed, with each thing once: a token that changed in two themes is one, as is a font's family. */
export function summarize(differences: Difference[]): SummaryItem[] {
  const items = new Map<string, SummaryItem>()
  for (const difference of differences) {
    const subject = subjectOf(difference)
    const key = `${subject.kind} ${subject.name}`
    const action = actionOf(subject, difference)
    const other = items.get(key)
    const item = other ? { ...subject, theme: undefined } : subject
    items.set(key, { ...item, action: other && other.action !== action ? 'changed' : action })
  }
  const all = [...items.values()]
  const count = all.filter(({ kind }) => kind === 'token').length
  if (count <= MAX_NAMED_TOKENS) return all
  return [...all.filter(({ kind }) => kind !== 'token'), { kind: 'tokens', count, action: 'changed' }]
}

const IDENTITY = ['name', 'domains', 'primaryDomain', 'allow', 'parent', 'locked'] as const

type Version = Pick<EditorRevision, (typeof IDENTITY)[number] | 'design'>

/** What a revision changed. Its name, domains and plan are no part of the design, but they make revisions too. */
export function revisionDifferences(before: Version, after: Version, inherited?: Inherited): Difference[] {
  const identity = IDENTITY.map((field) => ({
    path: [field],
    before: before[field],
    after: after[field],
  })).filter((one) => String(one.before) !== String(one.after))
  return [...identity, ...listDifferences(before.design, after.design, inherited)]
}

/** The tokens of one theme that differ as a consequence: nobody wrote a new value for them. */
export function derivedDifferences(
  before: EditorRevision,
  after: EditorRevision,
  theme: string,
): Difference[] {
  const [from, to] = [before, after].map(({ resolvedBrand, design: { brand } }) => ({
    shown: getOwn(resolvedBrand.themes, theme)?.tokens,
    written: { ...flattenTokens(brand.tokens), ...flattenTokens(getOwn(brand.themes, theme)?.tokens) },
  }))
  if (!from?.shown || !to?.shown) return []
  return Object.keys({ ...from.shown, ...to.shown })
    .filter((name) => from.written[name] === to.written[name])
    .map((name) => ({ path: ['tokens', name], before: from.shown![name], after: to.shown![name] }))
    .filter((one) => !isSameValue(one.before, one.after))
}
