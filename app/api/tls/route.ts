import { createTlsHandler } from '@/lib/api/tls'
import { theming } from '@/theme.config'

export const GET = createTlsHandler(theming)
