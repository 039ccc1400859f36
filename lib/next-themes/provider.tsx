'use client'

import {
  type ReactElement,
  type ReactNode,
  type SetStateAction,
  useCallback,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
} from 'react'
import { InlineScript, type ScriptProps } from '../react/inline-script'
import { CompatContext } from './context'
import { paint } from './paint'
import { compatScript, compatScriptOptions } from './script'
import { type Settings, settingsOf } from './settings'
import { storeFor } from './store'
import type { ThemeProviderProps } from './types'

// React 18 warns of layout effects on the server.
const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect

function OutermostProvider({ children, nonce, scriptProps, ...props }: ThemeProviderProps): ReactNode {
  // By content, since lists and maps written inline are new on every render.
  const json = JSON.stringify(settingsOf(props))
  const settings = useMemo(() => JSON.parse(json) as Settings, [json])
  const { storageKey, defaultTheme } = settings

  const setTheme = useCallback(
    (choice: SetStateAction<string>) => {
      const store = storeFor(storageKey)
      store.save(typeof choice === 'function' ? choice(store.get().saved || defaultTheme) : choice)
    },
    [storageKey, defaultTheme],
  )
  const value = useMemo(
    () => ({ settings, setTheme, themes: settings.themes.concat(settings.enableSystem ? 'system' : []) }),
    [settings, setTheme],
  )

  // After every render: React may have rewritten the class of <html>.
  useBeforePaint(() => {
    const store = storeFor(storageKey)
    const repaint = (): void => paint(settings, store.get())
    repaint()
    return store.subscribe(repaint)
  })

  return (
    <CompatContext.Provider value={value}>
      <InlineScript
        {...(scriptProps as ScriptProps)}
        nonce={nonce ?? scriptProps?.nonce}
        code={compatScript}
        data-options={compatScriptOptions(settings)}
      />
      {children}
    </CompatContext.Provider>
  )
}

/** The provider of next-themes. Inside another, it only renders its children. */
export function ThemeProvider(props: ThemeProviderProps): ReactElement {
  return useContext(CompatContext) ? <>{props.children}</> : <OutermostProvider {...props} />
}
