'use client'

import type { ReactNode } from 'react'
import { useIsServerHtml } from '../../../lib/react/use-is-server-html'

/** In the reader's time zone, which the server does not know. */
export function Time({ iso }: { iso: string }): ReactNode {
  const text = useIsServerHtml()
    ? `${iso.slice(0, 16).replace('T', ' ')} UTC`
    : new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
  return <time dateTime={iso}>{text}</time>
}
