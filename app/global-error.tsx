'use client'

import { type ReactNode, useSyncExternalStore } from 'react'
import './global-error.css'

const neverChanges = () => (): void => {}
const savedChoice = (): string | undefined => document.cookie.match(/(?:^|; )theme=([^;]+)/)?.[1]

/** Stands in for the root layout, so it gets the brand from the public stylesheet and the choice from the cookie. */
export default function GlobalError({ retry }: { retry: () => void }): ReactNode {
  const choice = useSyncExternalStore(neverChanges, savedChoice, () => undefined)
  return (
    <html lang="en" data-theme={choice}>
      <head>
        <title>Something went wrong</title>
        <meta name="viewport" content="width=device-width" />
        {/* eslint-disable-next-line @next/next/no-css-tags -- differs by tenant, so it cannot be imported */}
        <link rel="stylesheet" href="/brand/theme.css" precedence="default" />
      </head>
      <body>
        <main className="global-error">
          <h1>Something went wrong</h1>
          <p>This page could not be loaded. Trying again usually helps.</p>
          <button onClick={retry}>Try again</button>
        </main>
      </body>
    </html>
  )
}
