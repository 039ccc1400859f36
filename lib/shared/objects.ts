export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** For `JSON.stringify`, where key order and the case of hex digits mean nothing. */
export function canonicalJson(_: string, value: unknown): unknown {
  if (typeof value === 'string') return /^#[\da-f]+$/i.test(value) ? value.toLowerCase() : value
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value
}

/** Reads a key that came from outside, where "constructor" must find nothing. */
export function getOwn<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

export function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))
}
