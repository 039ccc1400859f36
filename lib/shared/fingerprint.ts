/** A short name for some text, to key caches by. Two FNV-style lanes; it is synchronous, and no defence against forgery. */
export function fingerprint(text: string): string {
  let [first, second] = [0x811c9dc5, 0x9e3779b9]
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193)
    second = Math.imul(second ^ text.charCodeAt(index), 0x5bd1e995) ^ (second >>> 15)
  }
  return [first, second].map((lane) => (lane >>> 0).toString(36).padStart(7, '0')).join('')
}
