// What `next-tincture/store` is in the Edge runtime, where the real one fails on a missing Node module without saying why.
import { StoreError } from './errors'

export { StoreError }

export function createStore(): never {
  throw new StoreError(
    'incompatible',
    'The store needs Node.js, but this code runs in the Edge runtime, as middleware.ts does by default. ' +
      "In Next 15.5 or later, add runtime: 'nodejs' to the middleware's config; in Next 16, proxy.ts works too. " +
      'Before Next 15.5, middleware can only use a map of tenants or a loader that calls fetch.',
  )
}
