import { warnOnce } from '../../shared/log'

/** Raise it once the tests pass on a new major. */
export const NEWEST_TESTED_MAJOR = 16

/** Next tells server code nothing of its version. No Node module is imported, since this may run on Edge. */
function readNextVersion(): string | undefined {
  // Written as a block, so that Next leaves it out of an Edge bundle and does not warn of it.
  if (process.env.NEXT_RUNTIME === 'nodejs') {
    try {
      const load = process.getBuiltinModule('node:module').createRequire(`${process.cwd()}/`)
      return (load('next/package.json') as { version: string }).version
    } catch {
      // The server was started from another folder.
    }
  }
}

/** For an option that rests on the rest of this folder. */
export function warnIfNextIsUntested(option: string): void {
  const version = readNextVersion()
  if (!version || parseInt(version) <= NEWEST_TESTED_MAJOR) return
  warnOnce(
    `${option} relies on details of Next that were tested up to Next ${NEWEST_TESTED_MAJOR}, and this is ${version}. ` +
      'Upgrade next-tincture, or render per request.',
  )
}

/**
 * Next 15.5 decides whether a page is static by its path before the rewrite, so cached mode gains nothing there.
 * https://github.com/vercel/next.js/issues/83862
 */
export function warnIfNextCannotCache(): void {
  const version = readNextVersion()
  if (!version?.startsWith('15.5.')) return
  warnOnce(
    `Next ${version} does not cache a page that middleware rewrites, so with rendering: 'cached' pages still ` +
      'render for every request. Use Next 16, or 14.2 to 15.4.',
  )
}
