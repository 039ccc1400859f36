import type { ReactNode } from 'react'

// Always dark: see `forcedThemes` in theme.config.ts.
export default function Evening(): ReactNode {
  return (
    <>
      <h1 className="title">After dark</h1>
      <p className="lead">
        From seven the lights go down and the records come out. This page is always dark.
      </p>
    </>
  )
}
