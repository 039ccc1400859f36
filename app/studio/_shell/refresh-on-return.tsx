'use client'

import { useRouter } from 'next/navigation'
import { useEffect } from 'react'

/** Next and the browser both show a page as it was left on Back and Forward, and the database has moved on since. */
export function RefreshOnReturn(): null {
  const router = useRouter()
  useEffect(() => {
    const listening = new AbortController()
    // After Next has put the earlier page back.
    addEventListener('popstate', () => setTimeout(router.refresh), listening)
    addEventListener('pageshow', ({ persisted }) => persisted && router.refresh(), listening)
    return () => listening.abort()
  }, [router])
  return null
}
