import { type Scheme, SCHEMES } from '../../tokens/schema'
import { splitList } from './parse'

/** The preferences under which a rule applies. `undefined` stands for a page that states none. */
export type Preferences = (Scheme | undefined)[]

export const ANY_PREFERENCE: Preferences = [...SCHEMES, undefined]

/** `undefined` where the answer depends on the device, which negation must not turn into a yes. */
function matchesQuery(query: string, prefers: Scheme | undefined): boolean | undefined {
  const answers = query
    .replace(/^(not|only)\b/, '')
    .split(/\band\b/)
    .map((term) => {
      const feature = term.replace(/[\s()]/g, '')
      if (['', 'all', 'screen'].includes(feature)) return true
      if (feature === 'print') return false
      const scheme = /^prefers-color-scheme:(light|dark|no-preference)$/.exec(feature)?.[1]
      return scheme && prefers ? scheme === prefers : undefined
    })
  if (answers.includes(undefined)) return
  return answers.every(Boolean) !== /^not\b/.test(query)
}

/** Narrows `outer` to where a media query list holds on every ordinary screen. */
export function withinMedia(outer: Preferences, queryList: string): Preferences {
  const queries = splitList(queryList.toLowerCase()).flatMap((query) => query.split(/\bor\b/))
  return outer.filter((prefers) => queries.some((query) => matchesQuery(query.trim(), prefers)))
}
