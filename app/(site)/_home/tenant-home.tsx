import type { ReactNode } from 'react'
import type { TenantSummary } from '@/app/(site)/tenants'
import { copyFor } from './copy'
import { Dashboard } from './dashboard'
import { Features } from './features'
import { Hero } from './hero'
import { Pricing } from './pricing'

export function TenantHome({ id, name }: TenantSummary): ReactNode {
  const copy = copyFor(id)
  return (
    <div className="page-width pb-24">
      <Hero news={copy.news} headline={copy.headline} lead={copy.lead} />
      <Dashboard name={name} stats={copy.stats} chart={copy.chart} />
      <Features title={copy.pitch} features={copy.features} />
      <Pricing prices={copy.prices} />
    </div>
  )
}
