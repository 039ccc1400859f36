'use client'

import type { ReactNode } from 'react'
import { useIsHydrated } from '../_lib/hydrated'

/** In the reader's time zone, which the server does not know. */
export function Time({ iso }: { iso: string }): ReactNode {
  const text = useIsHydrated()
    ? new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
    : `${iso.slice(0, 16).replace('T', ' ')} UTC`
  return <time dateTime={iso}>{text}</time>
}
