import type { ReactNode } from 'react'
import type { Engine } from '../../client/engine'
import type { ClientTheme } from '../../react/context'
import type { ForcedRoute } from '../server/theme'
import { MigrateChoice } from './migrate-choice'
import { RouteTheme } from './route-theme'

export interface HeadPartsProps {
  /** Passed in, since a bundler stops merging the engine's modules once a second chunk imports them. */
  engine: Engine<ClientTheme>
  routes?: ForcedRoute[]
  storageKey?: string
}

export default function HeadParts({ engine, routes, storageKey }: HeadPartsProps): ReactNode {
  return (
    <>
      {routes && <RouteTheme engine={engine} routes={routes} />}
      {storageKey && <MigrateChoice engine={engine} storageKey={storageKey} />}
    </>
  )
}
