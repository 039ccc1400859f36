import * as v from 'valibot'
import type { Issue } from './errors'
import { isRecord } from './objects'
import { didYouMean, joinPath, quote } from './text'

type Fields<Entries extends v.ObjectEntries> = { [Key in keyof Entries]?: v.InferOutput<Entries[Key]> }

/**
 * Checks an object field by field, so that one bad field hides no other, and returns those that passed.
 * Faults, unknown fields among them, are added to `issues`.
 */
export function readFields<Entries extends v.ObjectEntries>(
  entries: Entries,
  input: unknown,
  at: string,
  issues: Issue[],
): Fields<Entries> {
  const fields: Fields<Entries> = {}
  if (!isRecord(input)) {
    issues.push({ path: at, message: `Expected an object, not ${quote(input)}.` })
    return fields
  }
  for (const key of Object.keys(input)) {
    if (Object.hasOwn(entries, key)) continue
    issues.push({
      path: joinPath(at, key),
      message: `Unknown field.${didYouMean(key, Object.keys(entries))}`,
    })
  }
  for (const [key, schema] of Object.entries(entries)) {
    const result = v.safeParse(schema, input[key], {
      message: (issue) =>
        issue.input === undefined ? 'Required.' : `Expected ${issue.expected}, not ${quote(issue.input)}.`,
    })
    for (const issue of result.issues ?? []) {
      issues.push({ path: joinPath(at, key, v.getDotPath(issue) ?? ''), message: issue.message })
    }
    if (result.success && result.output !== undefined) fields[key as keyof Entries] = result.output
  }
  return fields
}
