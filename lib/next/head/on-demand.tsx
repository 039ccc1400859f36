'use client'

// Next puts each Client Component that a layout imports into every page, whether it is rendered or not. Only an
// import() in a Client Component is split off, so the parts that few configs need are reached through this one.
import { type FunctionComponent, lazy, type ReactNode } from 'react'
import type { ClientTheme } from '../../react/context'
import { InlineScript } from '../../react/inline-script'
import { usePageEngine } from '../../react/page-engine'
import type { HeadPartsProps } from './head-parts'

const HeadParts = lazy<FunctionComponent<HeadPartsProps>>(() =>
  import('./head-parts').catch((error) => {
    // The network or a CSP may refuse the file. A page without these parts is better than an error page.
    console.error(error)
    return { default: () => null }
  }),
)

/** It has no Suspense boundary, so hydration waits for the parts, whose effects then run before the provider's. */
export function OnDemand(props: Omit<HeadPartsProps, 'engine'> & { client: ClientTheme }): ReactNode {
  return <HeadParts {...props} engine={usePageEngine(props.client).engine} />
}

/**
 * `InlineScript` avoids a warning that React gives only in development. Reached through this module, it is left out of
 * a production bundle.
 */
export const DevelopmentScript = process.env.NODE_ENV === 'production' ? () => null : InlineScript
