import { createThemeMiddleware } from 'next-tincture/middleware'
import { theming } from './theme.config'

export default createThemeMiddleware(theming)

export const config = { matcher: ['/', '/((?!_next/static/|_next/image$).*)'] }
