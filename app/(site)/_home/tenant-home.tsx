import type { ReactNode } from 'react'
import type { TenantSummary } from '@/app/(site)/tenants'
import { copyFor } from './copy'
import { Dashboard } from './dashboard'
import { Features } from './features'
import { Hero } from './hero'
import { Pricing } from './pricing'

export function TenantHome({ id, name, hasCover }: TenantSummary & { hasCover: boolean }): ReactNode {
  const copy = copyFor(id)
  return (
    <div className="page-width pb-24">
      <Hero news={copy.news} headline={copy.headline} lead={copy.lead} />
      <div
        data-cover={hasCover || undefined}
        className="rounded-3xl bg-(image:--cover-image) bg-cover bg-top data-cover:p-4 data-cover:pt-24 md:data-cover:p-14 md:data-cover:pt-44"
      >
        <Dashboard name={name} stats={copy.stats} chart={copy.chart} />
      </div>
      <Features title={copy.pitch} features={copy.features} />
      <Pricing prices={copy.prices} />
    </div>
  )
}
