// When a kept page is out of date, nginx passes on every request for it until one has brought the new page.
import type { ResolvedConfig } from '../../../tenant/theming'

export interface Render {
  response?: Response
  /** Given for a page that turned out to be the same for everyone. */
  copy?(): Response
}

/** Long enough for the requests that were on their way when the render ended. */
const KEPT_MS = 250

const rendersOf = new WeakMap<ResolvedConfig, Map<string, Promise<Render>>>()

/** Has requests that arrive together share one render, unless the page turns out to be personal. */
export async function joinRender(
  config: ResolvedConfig,
  key: string,
  render: () => Promise<Render>,
): Promise<Response | undefined> {
  const renders = rendersOf.get(config) ?? new Map<string, Promise<Render>>()
  rendersOf.set(config, renders)
  const running = renders.get(key)
  if (running) return (await running.catch(() => undefined))?.copy?.() ?? (await render()).response

  const started = render()
  renders.set(key, started)
  try {
    return (await started).response
  } finally {
    setTimeout(() => renders.delete(key), KEPT_MS)
  }
}
