'use client'

import type { MouseEvent, ReactNode } from 'react'
import { buttonClass } from './button'

/** Following the link would add a history entry that Next does not know, and Back to it would leave the page as it is. */
function skip(event: MouseEvent): void {
  event.preventDefault()
  document.getElementById('content')!.focus()
}

/** Its target is `<main id="content" tabIndex={-1}>`. */
export function SkipLink(): ReactNode {
  return (
    <a
      href="#content"
      onClick={skip}
      className={buttonClass({ className: 'fixed top-2 left-2 z-50 not-focus:-translate-y-20' })}
    >
      Skip to content
    </a>
  )
}
