'use client'

import { useCallback, useContext, useMemo, useSyncExternalStore } from 'react'
import { CompatContext } from './context'
import { storeFor } from './store'
import type { UseThemeProps } from './types'

const NO_PROVIDER: UseThemeProps = { setTheme: () => {}, themes: [] }

/** The hook of next-themes. Each caller has its own server snapshot, so even one that hydrates late matches. */
export function useTheme(): UseThemeProps {
  const context = useContext(CompatContext)
  const key = context?.settings.storageKey
  const subscribe = useCallback(
    (listener: () => void) => (key === undefined ? () => {} : storeFor(key).subscribe(listener)),
    [key],
  )
  const snapshot = useSyncExternalStore(
    subscribe,
    () => (key === undefined ? undefined : storeFor(key).get()),
    () => undefined,
  )

  return useMemo(() => {
    if (!context) return NO_PROVIDER
    const { settings, setTheme, themes } = context
    const theme = snapshot && (snapshot.saved || settings.defaultTheme)
    return {
      theme,
      setTheme,
      forcedTheme: settings.forcedTheme,
      resolvedTheme: theme === 'system' ? snapshot?.systemTheme : theme,
      themes,
      systemTheme: settings.enableSystem ? snapshot?.systemTheme : undefined,
    }
  }, [context, snapshot])
}
