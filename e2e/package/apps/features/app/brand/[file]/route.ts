import { createBrandHandler } from 'next-tincture/server'
import { live } from '@/theme.config'

export const GET = createBrandHandler(live)
