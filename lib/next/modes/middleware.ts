import type { ResolvedConfig } from '../../tenant/theming'
import { cachedMiddleware } from './cached/middleware'
import { getModeName, type MiddlewareMode, type ModeName } from './mode'
import { perRequestMiddleware } from './per-request/middleware'
import { sharedMiddleware } from './shared/middleware'

const MODES: Record<ModeName, MiddlewareMode> = {
  'per-request': perRequestMiddleware,
  // Static pages need no middleware. An app that has ours all the same gets the usual one.
  static: perRequestMiddleware,
  linked: perRequestMiddleware,
  cached: cachedMiddleware,
  shared: sharedMiddleware,
}

export function startMiddlewareMode(config: ResolvedConfig): MiddlewareMode {
  const mode = MODES[getModeName(config)]
  mode.start?.()
  return mode
}
