export { createBrandHandler } from '../brand-files/handler'
export { ThemeHead } from '../head/theme-head'
export { getBrandScope, getTheme, setTheme } from './get-theme'
export type { Theme } from './theme'
