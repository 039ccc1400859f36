import { tenantRoutes } from '@/app/services'

export const { GET } = tenantRoutes.list
