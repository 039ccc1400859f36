import { createBrandHandler } from 'next-tincture/server'
import { theming } from '@/theme.config'

export const GET = createBrandHandler(theming)
