import { distance } from 'fastest-levenshtein'

/** One fault in some input, and the dotted path of the field that has it. */
export interface Issue {
  path: string
  message: string
}

/** Next bundles a module once per layer, so `instanceof` has to go by name and not by class identity. */
export class NamedError extends Error {
  static readonly id: string = 'Error'

  constructor(message: string, options?: ErrorOptions) {
    super(message, options)
    this.name = new.target.id
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === this.id
  }
}

export class ValidationError extends NamedError {
  static override readonly id = 'ValidationError'

  constructor(
    subject: string,
    readonly issues: Issue[],
  ) {
    const lines = issues.map(({ path, message }) => `  ${path || '(root)'}: ${message}`)
    super(`Invalid ${subject}:\n${lines.join('\n')}`)
  }
}

export function joinPath(...parts: (string | number)[]): string {
  return parts.filter((part) => part !== '').join('.')
}

/** Input, shortened and quoted so that it is safe in a one-line message. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'a list' : 'an object'
  if (typeof value !== 'string') return String(value)
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
}

/** A sentence to append when `name` looks like a typo of a known name, else nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  if (name.length > 64) return ''
  const typed = name.toLowerCase().replace(/^--/, '')
  let nearest: string | undefined
  let limit = Math.max(2, Math.floor(typed.length / 3))
  for (const candidate of known) {
    const edits = distance(typed, candidate.toLowerCase())
    if (edits > limit) continue
    nearest = candidate
    limit = edits - 1
  }
  return nearest ? ` Did you mean "${nearest}"?` : ''
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Reads a key that came from outside, where "constructor" must find nothing. */
export function own<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

export function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
