export { ThemeStorage } from './theme-storage'
export { useBrand } from './use-brand'
