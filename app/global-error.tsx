'use client'

import { type ReactNode, useSyncExternalStore } from 'react'

// Not a stylesheet, which Next would preload on every page, for the browser to warn that it went unused.
const STYLES = {
  main: {
    maxWidth: '28rem',
    margin: '30vh auto 0',
    padding: '0 1.5rem',
    font: '1rem/1.5 var(--font-sans, system-ui)',
  },
  heading: { margin: 0, font: '600 1.875rem/1.2 var(--font-heading, system-ui)' },
  text: { margin: '0.75rem 0 1.5rem', color: 'var(--muted-foreground)' },
  button: {
    padding: '0.5rem 1rem',
    border: 0,
    borderRadius: 'var(--radius)',
    background: 'var(--primary, ButtonFace)',
    color: 'var(--primary-foreground, ButtonText)',
    font: 'inherit',
    cursor: 'pointer',
  },
}

const neverChanges = () => (): void => {}
// A parent domain may set a cookie of this name too. The newest comes last, and choosing a theme makes ours the newest.
const savedChoice = (): string | undefined =>
  [...document.cookie.matchAll(/(?:^|; )theme=([^;]+)/g)].at(-1)?.[1]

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
        <main style={STYLES.main}>
          <h1 style={STYLES.heading}>Something went wrong</h1>
          <p style={STYLES.text}>This page could not be loaded. Trying again usually helps.</p>
          <button style={STYLES.button} onClick={retry}>
            Try again
          </button>
        </main>
      </body>
    </html>
  )
}
