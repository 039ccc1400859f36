import { ArrowUpRight, CircleUser } from 'lucide-react'
import { headers } from 'next/headers'
import Link from 'next/link'
import { ThemeSwitcher } from 'next-tincture/components'
import type { ReactNode } from 'react'
import { siteUrl } from '@/app/urls'
import { buttonClass } from '@/components/ui/button'
import { cn } from '@/components/ui/cn'
import { SkipLink } from '@/components/ui/skip-link'
import type { Member } from '@/lib/accounts/members'
import { SignOutIcon } from '@/lib/accounts/ui/sign-out'
import { NavLink } from './nav-link'
import { TenantSwitcher } from './tenant-switcher'
import { Wordmark } from './wordmark'

interface ShellProps {
  member: Member
  tenant?: { id: string; name: string }
  /** The name of the current page's link. */
  section: 'Tenants' | 'Operators' | 'Brand' | 'History' | 'Settings' | 'Account'
  /** Gives the content the rest of the window, in place of a centred column. */
  isFullPage?: boolean
  children: ReactNode
}

function linksFor({ member, tenant }: Pick<ShellProps, 'member' | 'tenant'>): Record<string, string> {
  const isOperator = member.role === 'operator'
  if (!tenant && member.tenantIds.length === 1) return { Brand: `/studio/tenants/${member.tenantIds[0]}` }
  if (!tenant) return { Tenants: '/studio', ...(isOperator && { Operators: '/studio/operators' }) }
  const base = `/studio/tenants/${tenant.id}`
  return {
    Brand: base,
    History: `${base}/history`,
    ...(isOperator && { Settings: `${base}/settings` }),
  }
}

export async function Shell({
  member,
  tenant,
  section,
  isFullPage,
  children,
}: ShellProps): Promise<ReactNode> {
  const site = tenant && (await siteUrl(tenant.id, await headers()))
  return (
    <div className={cn('flex flex-col', isFullPage ? 'h-dvh min-h-160' : 'min-h-dvh')}>
      <SkipLink />
      <header className="flex flex-wrap items-center gap-x-4 gap-y-2 border-b px-4 py-2.5 md:h-14 md:flex-nowrap">
        <div className="flex min-w-0 flex-1 items-center gap-3 md:flex-initial">
          <Link href="/studio" prefetch={false} className="rounded-md">
            <Wordmark textClass={tenant && 'max-lg:sr-only'} />
          </Link>
          {tenant && (
            <>
              {member.role === 'operator' && (
                <Link
                  href="/studio"
                  prefetch={false}
                  className="rounded-sm text-sm text-muted-foreground hover:text-foreground"
                >
                  Tenants
                </Link>
              )}
              <span aria-hidden className="h-5 shrink-0 rotate-12 border-l" />
              {member.tenantIds.length > 1 ? (
                <TenantSwitcher member={member} current={tenant} />
              ) : (
                <span className="truncate font-medium">{tenant.name}</span>
              )}
            </>
          )}
        </div>
        <nav
          aria-label="Studio"
          className="flex items-center gap-1 max-md:order-last max-md:w-full md:flex-1"
        >
          {Object.entries(linksFor({ member, tenant })).map(([name, href]) => (
            <NavLink key={name} href={href} isCurrent={name === section}>
              {name}
            </NavLink>
          ))}
          {site && (
            <a
              href={site.href}
              target="_blank"
              className={buttonClass({ variant: 'ghost', size: 'sm', className: 'ml-auto gap-1' })}
            >
              Open site <ArrowUpRight />
            </a>
          )}
        </nav>
        <div className="flex shrink-0 items-center gap-1">
          <ThemeSwitcher label="Studio theme" />
          <Link
            href="/studio/account"
            prefetch={false}
            aria-label="Account"
            aria-current={section === 'Account' ? 'page' : undefined}
            title={member.email}
            className={buttonClass({ variant: 'ghost', size: 'icon', className: 'aria-[current]:bg-muted' })}
          >
            <CircleUser />
          </Link>
          <SignOutIcon email={member.email} />
        </div>
      </header>
      <main
        id="content"
        tabIndex={-1}
        className={cn(
          'min-w-0 flex-1 outline-hidden',
          isFullPage ? 'min-h-0' : 'mx-auto w-full max-w-5xl px-4 py-8 sm:px-6 sm:py-10',
        )}
      >
        {children}
      </main>
    </div>
  )
}

export function PageHeading({
  title,
  text,
  children,
}: {
  title: string
  text: ReactNode
  children?: ReactNode
}): ReactNode {
  return (
    <div className="mb-6 flex flex-wrap items-end justify-between gap-4">
      <div className="grid gap-1">
        <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
        <p className="text-sm text-muted-foreground">{text}</p>
      </div>
      {children}
    </div>
  )
}
