'use client'

import type { ReactNode, ScriptHTMLAttributes } from 'react'
import { useIsServerHtml } from './use-is-server-html'

export type ScriptProps = ScriptHTMLAttributes<HTMLScriptElement> &
  Record<`data-${string}`, string | undefined>

/** A script for the server's HTML alone. One that React creates in the browser never runs, and React complains of it. */
export function InlineScript({ code, ...attributes }: ScriptProps & { code: string }): ReactNode {
  return (
    useIsServerHtml() && (
      <script {...attributes} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: code }} />
    )
  )
}
