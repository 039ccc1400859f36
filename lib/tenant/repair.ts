import { type Issue, ValidationError } from '../shared/errors'
import { warn } from '../shared/log'
import { isRecord } from '../shared/objects'
import { quote } from '../shared/text'
import type { ResolvedTenant } from './tenant'

/** Leaving out one field can make another invalid, as leaving out a theme does to `defaultTheme`. */
const MAX_REPAIRS = 4
/** Deeper than any valid tenant, so that a row which refers to itself is refused and not followed for ever. */
const MAX_DEPTH = 12

/** One name in `allow` or `locked` is, but not the list, without which everything would be allowed. */
const isDispensable = ({ path }: Issue): boolean =>
  /^((brand|defaultTheme|primaryDomain|parent)(\.|$)|(allow|locked)\.)/.test(path)

/** An empty column comes out of a database as `null`, and means "not set". */
function withoutNulls(value: unknown, depth = 0): unknown {
  if (!isRecord(value) || depth > MAX_DEPTH) return value
  const fields = Object.entries(value).filter(([, field]) => field !== null)
  return Object.fromEntries(fields.map(([key, field]) => [key, withoutNulls(field, depth + 1)]))
}

/** A copy without the fields at these dotted paths. An object that lacks a required field goes as a whole. */
function withoutPaths(value: unknown, paths: string[]): unknown {
  const fields = typeof value === 'object' && value ? Object.entries(value) : []
  const isWithin = (path: string, key: string): boolean => `${path}.`.startsWith(`${key}.`)
  if (!paths.every((path) => fields.some(([key, field]) => isWithin(path, key) && field !== undefined)))
    return

  const kept = fields.flatMap(([key, field]): [string, unknown][] => {
    const inner = paths.filter((path) => isWithin(path, key)).map((path) => path.slice(key.length + 1))
    const repaired = inner.length ? withoutPaths(field, inner) : field
    return repaired === undefined || inner.includes('') ? [] : [[key, repaired]]
  })
  return Array.isArray(value) ? kept.map(([, item]) => item) : Object.fromEntries(kept)
}

/**
 * Resolves a row from the app's own loader. A fault in its brand or primary domain costs that field and a line in the log, since a
 * mistyped colour must not take a site down. A fault in who the tenant is still throws.
 */
export function repairLoadedTenant(
  id: string,
  row: unknown,
  resolve: (input: unknown) => ResolvedTenant,
): ResolvedTenant {
  let input = withoutNulls(row)
  for (let repairs = 0; repairs < MAX_REPAIRS; repairs++) {
    try {
      return resolve(input)
    } catch (error) {
      if (!(error instanceof ValidationError) || !error.issues.every(isDispensable)) throw error
      for (const { path, message } of error.issues)
        warn(`Tenant ${quote(id)} is shown without ${quote(path)}: ${message}`)
      input = withoutPaths(
        input,
        error.issues.map(({ path }) => path),
      )
    }
  }
  return resolve({
    ...(input as object),
    brand: undefined,
    primaryDomain: undefined,
    defaultTheme: undefined,
  })
}
