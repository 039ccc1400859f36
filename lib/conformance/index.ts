export { checkStorage } from './check-storage'
