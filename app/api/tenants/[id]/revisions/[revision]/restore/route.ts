import { tenantRoutes } from '@/app/services'

export const { POST } = tenantRoutes.restore
