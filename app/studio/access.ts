import type { Metadata } from 'next'
import { headers } from 'next/headers'
import { notFound, redirect } from 'next/navigation'
import { cache } from 'react'
import { type Revision, StoreError } from 'next-tincture/store'
import { accounts } from '@/app/services'
import { isFormerEditor, type Member } from '@/lib/accounts/members'
import { isRootHost } from '@/lib/http/tenants'
import { store, theming } from '@/theme.config'

export async function requireStudioHost(): Promise<void> {
  if (!isRootHost(theming, await headers())) notFound()
}

/** Sends a stranger to sign in, and then back to `path`. */
export async function requireSession(path: string): Promise<Member> {
  await requireStudioHost()
  const member = await accounts.findMember(new Headers(await headers()))
  if (member) return member
  redirect(path === '/studio' ? '/studio/sign-in' : `/studio/sign-in?next=${encodeURIComponent(path)}`)
}

/** An operator, or an editor who still has a tenant. */
export async function requireMember(path: string): Promise<Member> {
  const member = await requireSession(path)
  return isFormerEditor(member) ? redirect('/studio/deleted') : member
}

export async function requireOperator(path: string): Promise<Member> {
  const member = await requireMember(path)
  return member.role === 'operator' ? member : notFound()
}

/** A corrupt tenant comes as a placeholder marked `corrupt`, so that it can be restored or deleted. */
async function currentRevision(id: string): Promise<Revision | undefined> {
  try {
    return await store.get(id)
  } catch (error) {
    if (!(error instanceof StoreError) || error.code !== 'corrupt') throw error
    return (await store.history(id, { limit: 1 })).revisions[0]
  }
}

type Section = '' | '/history' | '/settings'
type TenantAccess = { member: Member; current: Revision }

/** Once for a request, though its title and its page both ask. */
const checkTenant = cache(async (id: string, section: Section): Promise<TenantAccess> => {
  const path = `/studio/tenants/${id}${section}`
  const member = await (section === '/settings' ? requireOperator(path) : requireMember(path))
  if (member.deletedTenantIds.includes(id)) redirect('/studio/deleted')
  if (member.role !== 'operator' && !member.tenantIds.includes(id)) notFound()
  const current = await currentRevision(id)
  return current ? { member, current } : notFound()
})

/** A tenant's page. To an editor, other tenants do not exist, and nor do the settings. */
export const requireTenant = (id: string, section: Section = ''): Promise<TenantAccess> =>
  checkTenant(id, section)

/** A page's fixed title would stay on its 404, so the title is checked as the page is. */
export const tenantMetadata =
  (title: string, section?: Section) =>
  async ({ params }: { params: Promise<{ id: string }> }): Promise<Metadata> => {
    const { current } = await requireTenant((await params).id, section)
    return { title: `${title} of ${current.resolved.name}` }
  }
