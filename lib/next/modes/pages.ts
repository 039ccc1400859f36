import type { ResolvedConfig } from '../../tenant/theming'
import { cachedPages } from './cached/pages'
import { linkedPages } from './linked/pages'
import { getModeName, type ModeName, type PagesMode } from './mode'
import { perRequestPages } from './per-request/pages'
import { sharedPages } from './shared/pages'
import { staticPages } from './static/pages'

const MODES: Record<ModeName, PagesMode> = {
  'per-request': perRequestPages,
  static: staticPages,
  linked: linkedPages,
  cached: cachedPages,
  shared: sharedPages,
}

const chosen = new WeakMap<ResolvedConfig, PagesMode>()

/** Chosen, and started, when a page first uses the config. */
export function getPagesMode(config: ResolvedConfig): PagesMode {
  let mode = chosen.get(config)
  if (!mode) {
    mode = MODES[getModeName(config)]
    mode.start?.()
    chosen.set(config, mode)
  }
  return mode
}
