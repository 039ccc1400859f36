import { warnIfNextCannotCache, warnIfNextIsUntested } from '../../internals/next-version'

/** Both halves call it, since middleware on Edge cannot learn Next's version. */
export function checkNextVersion(): void {
  warnIfNextIsUntested("rendering: 'cached'")
  warnIfNextCannotCache()
}
