import { createElement, Fragment, type ReactNode } from 'react'
import { RequestError } from '../../../http/client'
import { messageOf } from '../../../shared/errors'
import { getOwn } from '../../../shared/objects'
import { tryOrUndefined } from '../../model/draft-storage'
import type { ErrorBody } from '../../model/protocol'
import { ENGLISH } from './english'

/** A text with `{placeholders}`, or one for each plural form of `{count}`. */
type Label = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })

export type LabelKey = keyof typeof ENGLISH

/** Keys for what is not known until the editor runs: an error's code, a token's description, a preset's name. */
type OpenKey = `${'error' | 'token' | 'preset'}.${string}`

/** Texts that replace the English ones. */
export type BrandEditorLabels = { [Key in LabelKey | OpenKey]?: Label }

type Values<Value> = Record<string, Value | number | undefined>

export interface Translator {
  (key: LabelKey, values?: Values<string>): string
  /** For a label whose placeholders stand for elements. */
  rich(key: LabelKey, values: Values<ReactNode>): ReactNode
  /** The host's label if it gives one. */
  or(key: OpenKey, fallback: string): string
  date(iso: string): string
  list(items: string[], type?: Intl.ListFormatType): string
  number(value: number, options?: Intl.NumberFormatOptions): string
  /** `light`, `dark` and `system` have labels. Other themes go by the names that the tenant gave them. */
  theme(name: string): string
  /** Who made a revision. The store calls its first tenants' author `seed`. */
  author(name: string): string
  /** The label `error.CODE`, filled in with the error's `data` and its English `{message}`. */
  error(error: unknown): string
}

/** What an error says of itself: a refusal from the server, or any `Error` that has `code` and `data`. */
function readError(error: unknown): { code?: string; values: Values<string> } {
  if (!(error instanceof RequestError)) {
    const { code, data } = Object(error) as Partial<ErrorBody>
    return { code, values: { message: messageOf(error), ...data } }
  }
  const { status, issues } = error
  const { code, error: kind, data } = (error.body ?? {}) as Partial<ErrorBody>
  const details = issues.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join(' ')
  // A proxy in front of the handler refuses without a body of ours.
  const byStatus = { 0: 'offline', 401: 'unauthorized', 413: 'proxy-limit' }[status]
  return {
    code: code ?? kind ?? byStatus ?? (details || error.body?.message ? undefined : 'status'),
    values: { message: details || error.message, status, ...data },
  }
}

/** Apps often write `en_GB`, which `Intl` refuses. Anything else that it refuses falls back to the browser's. */
function usableLocale(wanted = ''): string | undefined {
  return tryOrUndefined(() => Intl.getCanonicalLocales(wanted.replaceAll('_', '-'))[0])
}

export function createTranslator(labels: BrandEditorLabels = {}, wantedLocale?: string): Translator {
  const locale = usableLocale(wantedLocale)
  const plurals = { given: new Intl.PluralRules(locale), english: new Intl.PluralRules('en') }
  const numbers = new Intl.NumberFormat(locale)
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' })
  // A list is part of a sentence, so its "and" stays English for as long as the labels do.
  const listLocale = Object.keys(labels).length || locale?.startsWith('en') ? locale : 'en'

  const given = (key: string): Label | undefined => getOwn<Label | undefined>(labels, key)
  const find = (key: string): Label | undefined => given(key) ?? getOwn<Label>(ENGLISH, key)

  function fill<Value>(key: string, values: Values<Value> = {}): (string | Value)[] {
    const label = find(key) ?? key
    // A label that was left in English keeps English plurals.
    const form = plurals[given(key) ? 'given' : 'english'].select(Number(values.count))
    const text = typeof label === 'string' ? label : (label[form] ?? label.other)
    return text.split(/\{(\w+)\}/).map((part, index) => {
      if (index % 2 === 0) return part
      const value = getOwn(values, part)
      return typeof value === 'number' ? numbers.format(value) : (value ?? `{${part}}`)
    })
  }

  const translate = (key: string, values?: Values<string>): string => fill(key, values).join('')
  return Object.assign(translate, {
    rich: (key, values) => createElement(Fragment, null, ...fill(key, values)),
    or: (key, fallback) => (given(key) ? translate(key) : fallback),
    date: (iso) => (Number.isNaN(Date.parse(iso)) ? iso : dates.format(new Date(iso))),
    list: (items, type = 'unit') => new Intl.ListFormat(listLocale, { type }).format(items),
    number: (value, options) => value.toLocaleString(locale, options),
    theme: (name) => (['light', 'dark', 'system'].includes(name) ? translate(`theme.${name}`) : name),
    author: (name) => (name === 'seed' ? translate('history.seed') : name),
    error(error) {
      const { code, values } = readError(error)
      return translate(find(`error.${code}`) ? `error.${code}` : 'error.other', values)
    },
  } satisfies Pick<Translator, keyof Translator>)
}
