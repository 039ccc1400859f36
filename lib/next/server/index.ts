export { createBrandHandler } from '../brand-files/handler'
export { getBrandScope, getTheme, setTheme, type Theme } from './get-theme'
export { ThemeHead } from '../head/theme-head'
