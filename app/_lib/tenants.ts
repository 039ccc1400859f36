export interface TenantSummary {
  id: string
  name: string
}

export const PLATFORM_ID = 'default'
export const TENANT_COOKIE = 'tenant'

export function isStudioPath(pathname: string): boolean {
  return /^\/studio(\/|$)/.test(pathname)
}
