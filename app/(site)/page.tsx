import type { ReactNode } from 'react'
import { getTheme } from 'next-tincture/server'
import { DEFAULT_TENANT_ID } from '@/app/(site)/tenants'
import { theming } from '@/theme.config'
import { DefaultTenantHome } from './_home/default-tenant-home'
import { TenantHome } from './_home/tenant-home'

export default async function HomePage(): Promise<ReactNode> {
  const { tenant } = await getTheme(theming)
  return tenant.id === DEFAULT_TENANT_ID ? (
    <DefaultTenantHome />
  ) : (
    <TenantHome
      id={tenant.id}
      name={tenant.name}
      hasCover={Object.values(tenant.brand.themes).some(({ tokens }) => tokens['cover-image'] !== 'none')}
    />
  )
}
