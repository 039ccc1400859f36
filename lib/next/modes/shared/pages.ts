import { warnIfNextIsUntested } from '../../internals/next-version'
import type { PagesMode } from '../mode'
import { perRequestPages } from '../per-request/pages'

/** A shared page is rendered as any per-request one. Middleware on Edge cannot learn Next's version, so pages warn too. */
export const sharedPages: PagesMode = { ...perRequestPages, start: () => warnIfNextIsUntested('sharedPaths') }
