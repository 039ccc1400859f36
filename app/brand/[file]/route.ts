import { createBrandHandler } from 'next-tincture/server'
import { readAsset } from '@/app/_lib/assets'
import { theming } from '@/theme.config'

export const GET = createBrandHandler(theming, { readAsset })
