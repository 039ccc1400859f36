import { quote } from './text'

const ON = /^(on|true|yes|y|1|enabled?)$/i
const OFF = /^(off|false|no|n|0|disabled?|none)$/i

/**
 * An environment variable without what tools leave around it: spaces, the `\r` of a Windows line ending, and the
 * quotes that `docker run --env-file` and hosts' dashboards keep.
 */
export function cleanSetting(value = ''): string {
  return value
    .trim()
    .replace(/^(["'])(.*)\1$/s, '$2')
    .trim()
}

/** Reads an on-or-off variable. Nothing else is guessed at, since one of them decides whom to trust. */
export function readSwitch(name: string, value: string | undefined, byDefault: boolean): boolean {
  const text = cleanSetting(value)
  if (!text) return byDefault
  if (ON.test(text) || OFF.test(text)) return ON.test(text)
  throw new Error(`${name} must be "on" or "off", not ${quote(text)}.`)
}
