export { createBrandHandler } from './brand-handler'
export { getBrandScope, getTheme, setTheme, type Theme } from './get-theme'
export { ThemeHead } from './head'
