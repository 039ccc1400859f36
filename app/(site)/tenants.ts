export interface TenantSummary {
  id: string
  name: string
}

export const DEFAULT_TENANT_ID = 'default'
