'use client'

import { type ReactNode, type ScriptHTMLAttributes, useSyncExternalStore } from 'react'

export type ScriptProps = ScriptHTMLAttributes<HTMLScriptElement> &
  Record<`data-${string}`, string | undefined>

const neverChanges = () => (): void => {}

/** Whether this is the server's render, or the hydration that must match it. */
export function useIsServerHtml(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  )
}

/** A script for the server's HTML alone. One that React creates in the browser never runs, and React complains of it. */
export function InlineScript({ code, ...attributes }: ScriptProps & { code: string }): ReactNode {
  return (
    useIsServerHtml() && (
      <script {...attributes} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: code }} />
    )
  )
}
