'use client'

import { type ReactNode, useSyncExternalStore } from 'react'
import type { ClientTheme } from '../../react/context'
import { usePageEngine } from '../../react/page-engine'

function watchHead(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange)
  observer.observe(document.head, { childList: true })
  return () => observer.disconnect()
}

const hasOverride = (): boolean => !!document.querySelector('meta[name=theme-color]:not([data-brand])')

/** `<meta name="theme-color">` for the choice. It steps aside while a page or a hook gives its own. */
export function ThemeColorMeta({
  client,
  colors,
}: {
  client: ClientTheme
  colors: Record<string, string>
}): ReactNode {
  const { engine, rendered } = usePageEngine(client)
  const { forcedTheme, theme } = useSyncExternalStore(engine.listen, engine.get, () => rendered)
  const isOverridden = useSyncExternalStore(watchHead, hasOverride, () => false)
  if (isOverridden) return null

  const shown = forcedTheme ?? theme
  if (shown !== 'system' || !client.system)
    return <meta name="theme-color" data-brand="" content={colors[shown]} />
  return Object.entries(client.system).map(([scheme, name]) => (
    <meta
      key={scheme}
      name="theme-color"
      data-brand=""
      media={`(prefers-color-scheme: ${scheme})`}
      content={colors[name]}
    />
  ))
}
