import { warn } from '../../shared/log'

let hasChecked = false

/** Next tells server code nothing of its version. No Node module is imported, since a page may run on Edge. */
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

/** Next 15.5 decides whether a page is static by its path before the rewrite, so cached mode gains nothing there. */
export function warnIfNextCannotCache(): void {
  if (hasChecked) return
  hasChecked = true
  const version = readNextVersion()
  if (!version?.startsWith('15.5.')) return
  warn(
    `Next ${version} does not cache a page that middleware rewrites, so with rendering: 'cached' pages still ` +
      'render for every request. Use Next 16, or 14.2 to 15.4.',
  )
}
