import { createThemeMiddleware } from 'next-tincture/middleware'
import { theming } from './theme.config'

export default createThemeMiddleware(theming)

// Skip paths only by how they start: the middleware must see any request that names a tenant's segment.
export const config = { matcher: ['/', '/((?!_next/static/|_next/image$).*)'] }
