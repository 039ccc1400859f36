'use client'

import type { ComponentProps, ReactNode } from 'react'
import { useRules } from '../lib/react/use-theme'

/** Sends a control's choice to the middleware where no script is running to handle it. */
export function ThemeForm({ children, ...props }: ComponentProps<'form'>): ReactNode {
  const { endpoint, returnTo, isServerHtml } = useRules()
  return (
    // Without autoComplete="off", Firefox restores the radio that was checked before a reload.
    <form
      method="post"
      action={endpoint}
      autoComplete="off"
      onSubmit={(event) => event.preventDefault()}
      {...props}
    >
      {isServerHtml && returnTo && <input type="hidden" name="returnTo" value={returnTo} />}
      {children}
    </form>
  )
}

export function classNames(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ')
}
