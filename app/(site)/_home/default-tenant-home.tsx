import { Contrast, Globe, Palette, Zap } from 'lucide-react'
import type { ReactNode } from 'react'
import { showcase } from '@/app/(site)/_home/showcase'
import { Alert } from '@/components/ui/alert'
import { buttonClass } from '@/components/ui/button'
import type { Feature } from './copy'
import { Features } from './features'
import { Hero } from './hero'
import { TenantCard } from './tenant-card'

const FEATURES: Feature[] = [
  {
    Icon: Globe,
    title: 'The host picks the brand',
    text: 'A subdomain or a custom domain names the tenant, and its tokens arrive inside the HTML.',
  },
  {
    Icon: Zap,
    title: 'A cookie picks the theme',
    text: 'The server already knows the choice, so nothing flashes, even with JavaScript off.',
  },
  {
    Icon: Contrast,
    title: 'One colour is enough',
    text: 'Surfaces, charts and readable text are derived from it, for day and for night.',
  },
]

export async function DefaultTenantHome(): Promise<ReactNode> {
  const tenants = await showcase()
  return (
    <div className="page-width pb-24">
      <Hero
        news="Multi-tenant theming for Next.js"
        headline="One app. Every brand. Right on the first byte."
        lead="Each site below is the same code and the same deployment. Only the tokens differ."
      />
      <section>
        <div className="mb-5 flex items-center justify-between gap-4">
          <h2 className="text-xl font-semibold tracking-tight">Tenants</h2>
          {/* Not a <Link>: the studio has a policy of its own, which only a new document can bring. */}
          <a href="/studio" className={buttonClass({ variant: 'outline' })}>
            <Palette /> Open the studio
          </a>
        </div>
        {tenants.length === 0 && (
          <Alert title="No tenants to show">Add a tenant in the studio, and open it on its subdomain.</Alert>
        )}
        <div className="grid gap-5 md:grid-cols-2 lg:grid-cols-3">
          {tenants.map((tenant) => (
            <TenantCard key={tenant.id} tenant={tenant} />
          ))}
        </div>
      </section>
      <Features title="How a request gets its look" features={FEATURES} />
    </div>
  )
}
