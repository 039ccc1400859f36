export { StoreError } from './errors'
export type { Revision } from './revision'
export { createStore, type Store } from './store'
export type { Migration } from './tables'
