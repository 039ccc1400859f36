import type { ReactNode } from 'react'
import { getTheme } from 'next-tincture/server'
import { PLATFORM_ID } from '@/app/_lib/tenants'
import { theming } from '@/theme.config'
import { PlatformHome } from './_home/platform-home'
import { TenantHome } from './_home/tenant-home'

export default async function HomePage(): Promise<ReactNode> {
  const { tenant } = await getTheme(theming)
  return tenant.id === PLATFORM_ID ? <PlatformHome /> : <TenantHome id={tenant.id} name={tenant.name} />
}
