import { tenantRoutes } from '@/app/services'

export const { GET, PUT, DELETE } = tenantRoutes.tenant
