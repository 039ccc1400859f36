export { themeStorage } from './theme-storage'
export { useBrand } from './use-brand'
