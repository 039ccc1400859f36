import { accountRoutes } from '@/app/services'

export const { POST, DELETE } = accountRoutes.session
