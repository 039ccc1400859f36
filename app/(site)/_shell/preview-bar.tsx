import { ArrowLeft } from 'lucide-react'
import { cookies, headers } from 'next/headers'
import type { ReactNode } from 'react'
import { endPreview } from '@/app/(site)/_shell/preview-actions'
import { DEFAULT_TENANT_ID, type TenantSummary } from '@/app/(site)/tenants'
import { TENANT_COOKIE } from '@/theme.config'

/** The way back from a tenant that the cookie chose, not the host. */
export async function PreviewBar({ id, name }: TenantSummary): Promise<ReactNode> {
  const [jar, request] = await Promise.all([cookies(), headers()])
  const onSubdomain = request.get('host')?.startsWith(`${id}.`)
  if (id === DEFAULT_TENANT_ID || jar.get(TENANT_COOKIE)?.value !== id || onSubdomain) return null
  return (
    <aside aria-label="Preview" className="bg-foreground text-sm text-background">
      <form action={endPreview} className="page-width flex h-9 items-center justify-between gap-4">
        <p className="truncate">
          Previewing <strong className="font-semibold">{name}</strong>
        </p>
        <button className="flex shrink-0 cursor-pointer items-center gap-1.5 py-0.5 font-medium underline-offset-4 outline-background hover:underline">
          <ArrowLeft className="size-4" /> All tenants
        </button>
      </form>
    </aside>
  )
}
