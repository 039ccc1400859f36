// A cookie and an account that disagree do not say which is newer. So a second cookie, the receipt, holds what each of
// them had when they last met, and whose account that was. Whichever has changed since is the newer.

export const FIELDS = ['theme', 'palette'] as const
export type Field = (typeof FIELDS)[number]
/** Names, with `''` for no choice. */
export type Choice = Record<Field, string>

export interface LastSeen {
  device: string
  account: string
}

export interface Receipt extends Record<Field, LastSeen> {
  /** A hash of the person's id. */
  owner: string
}

/** As `device`: the cookie holds a choice that the account may not have yet. */
export const UNSAVED = '~'

/** Anything but a name counts as no choice, and so never reaches a header. */
export const toName = (value: unknown): string =>
  typeof value === 'string' && /^[\w-]{1,100}$/.test(value) ? value : ''

export function writeReceipt({ owner, theme, palette }: Receipt): string {
  return [owner, theme.device, theme.account, palette.device, palette.account].join('.')
}

export function readReceipt(text = ''): Receipt | undefined {
  if (!/^\w{14}(\.(~|[\w-]{0,100})){4}$/.test(text)) return
  const [owner, ...names] = text.split('.')
  const seenAt = (at: number): LastSeen => ({ device: names[at]!, account: names[at + 1]! })
  return { owner: owner!, theme: seenAt(0), palette: seenAt(2) }
}

/** What one field should be on this device, and whether the account has yet to be told. */
export function merge(now: LastSeen, last?: LastSeen): { value: string; isUnsaved?: boolean } {
  // Nobody knows who chose what was here before sign-in. It may stay on screen, but is never saved.
  if (!last) return { value: now.account || now.device }
  if (now.account !== last.account) return { value: now.account }
  if (now.device === last.device) return { value: now.device }
  // A cookie that is gone may only have expired.
  if (!now.device && last.device !== UNSAVED) return { value: now.account }
  return { value: now.device, isUnsaved: now.device !== now.account }
}
