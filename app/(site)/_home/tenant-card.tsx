import { ArrowUpRight } from 'lucide-react'
import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import type { ResolvedTenant } from 'next-tincture'
import { ThemeScope } from 'next-tincture/components'
import { TenantLogo } from 'next-tincture/logo'
import { getBrandScope, measureLogo } from 'next-tincture/server'
import { startPreview } from '@/app/(site)/_shell/preview-actions'
import { readAsset } from '@/app/services'
import { tenantUrl } from '@/app/urls'
import { BarChart } from '@/components/ui/brand/charts'
import { buttonClass } from '@/components/ui/button'
import { Card, CardFooter, CardTitle } from '@/components/ui/card'
import { theming } from '@/theme.config'
import { copyFor } from './copy'
import { PreviewButton } from './preview-button'

const SERIES = [
  [40, 58, 52, 74, 92],
  [26, 34, 44, 48, 62],
]

export async function TenantCard({ tenant }: { tenant: ResolvedTenant }): Promise<ReactNode> {
  const { id, name } = tenant
  const brand = await getBrandScope(theming, id)
  if (!brand) return null
  const url = tenantUrl(id, await headers())
  return (
    <ThemeScope brand={brand} className="min-w-0 rounded-xl font-sans">
      <Card className="h-full shadow-lg shadow-primary/10">
        <div className="flex items-center justify-between gap-3">
          <CardTitle className="flex min-w-0">
            <TenantLogo name={name} logo={await measureLogo(tenant.brand.logo, { readAsset })} />
          </CardTitle>
          <p className="truncate text-xs text-muted-foreground">{url.host}</p>
        </div>
        <p className="font-heading text-2xl leading-tight font-semibold tracking-tight text-balance">
          {copyFor(id).headline}
        </p>
        <BarChart label={`A chart in the colours of ${name}`} series={SERIES} className="mt-auto h-24" />
        <CardFooter className="mt-0">
          <a href={url.href} className={buttonClass({ className: 'min-w-0 flex-1' })}>
            <span className="truncate">Open {name}</span> <ArrowUpRight />
          </a>
          <form action={startPreview}>
            <input type="hidden" name="tenant" value={id} />
            <PreviewButton name={name} />
          </form>
        </CardFooter>
      </Card>
    </ThemeScope>
  )
}
