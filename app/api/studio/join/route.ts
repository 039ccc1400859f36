import { accountRoutes } from '@/app/services'

export const { POST } = accountRoutes.join
