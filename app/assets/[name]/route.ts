import { readAsset } from '@/app/services'
import { createAssetHandler } from '@/lib/api/assets'

export const GET = createAssetHandler(readAsset)
