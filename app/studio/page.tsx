import { Search } from 'lucide-react'
import type { Metadata } from 'next'
import Form from 'next/form'
import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { rootUrl } from '@/app/urls'
import { Button } from '@/components/ui/button'
import { store } from '@/theme.config'
import { NewTenant } from './_list/new-tenant'
import { SearchField } from './_list/search-field'
import { TenantTile } from './_list/tenant-tile'
import { Pager, readPage } from './_shell/pager'
import { PageHeading, Shell } from './_shell/shell'
import { requireMember } from './access'

export const metadata: Metadata = { title: 'Tenants' }

const PAGE_SIZE = 24

export default async function TenantsPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>
}): Promise<ReactNode> {
  const member = await requireMember('/studio')
  const isOperator = member.role === 'operator'
  if (member.tenantIds.length === 1) redirect(`/studio/tenants/${member.tenantIds[0]}`)

  const query = await searchParams
  const search = typeof query.search === 'string' ? query.search.trim() : ''
  const page = readPage(query.page)
  const range = { search, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE }
  const { tenants, total } = await store.list({ ...range, among: isOperator ? undefined : member.tenantIds })
  if (!tenants.length && page > 1) redirect(`/studio?${new URLSearchParams({ search })}`)
  const rootHost = rootUrl(await headers()).host
  const count = `${total.toLocaleString('en')} ${total === 1 ? 'tenant' : 'tenants'}`

  return (
    <Shell member={member} section="Tenants">
      <PageHeading title="Tenants" text={<span role="status">{search ? `${count} found` : count}</span>}>
        {isOperator && <NewTenant rootHost={rootHost} />}
      </PageHeading>
      <Form action="/studio" prefetch={false} role="search" className="relative mb-6 flex gap-2">
        <Search className="pointer-events-none absolute top-2.5 left-3 size-4 text-muted-foreground" />
        <SearchField search={search} />
        <Button type="submit" variant="outline">
          Search
        </Button>
      </Form>
      {tenants.length ? (
        <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
          {tenants.map((revision) => (
            <TenantTile key={revision.id} revision={revision} host={`${revision.id}.${rootHost}`} />
          ))}
        </ul>
      ) : (
        <div className="grid gap-1 rounded-xl border border-dashed px-6 py-16 text-center">
          <h2 className="font-semibold wrap-anywhere">
            {search ? `Nothing matches “${search}”` : 'No tenants yet'}
          </h2>
          <p className="text-sm text-muted-foreground">
            {search
              ? 'Try a shorter part of the name or domain.'
              : 'Create one, and it is live on its subdomain at once.'}
          </p>
        </div>
      )}
      <Pager page={page} pages={Math.ceil(total / PAGE_SIZE)} query={search ? { search } : {}} />
    </Shell>
  )
}
