export { StoreError } from './errors'
export type { Revision } from './tenants/revision'
export { createStore, type Store } from './store'
export type { Migration } from './tables'
