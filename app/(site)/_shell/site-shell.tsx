import type { ReactNode } from 'react'
import { ThemeSwitcher } from 'next-tincture/components'
import { TenantLogo } from 'next-tincture/logo'
import { getTheme, measureLogo } from 'next-tincture/server'
import { readAsset } from '@/app/services'
import { SkipLink } from '@/components/ui/skip-link'
import { theming } from '@/theme.config'
import { LooksMenu } from './looks-menu'
import { PreviewBar } from './preview-bar'
import { SearchBox, SearchProvider } from './search'
import { SiteNav } from './site-nav'

export async function SiteShell({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { tenant } = await getTheme(theming)
  return (
    <SearchProvider>
      <div className="flex min-h-dvh flex-col">
        <SkipLink />
        <PreviewBar id={tenant.id} name={tenant.name} />
        <header className="top-0 z-40 border-b bg-background md:sticky">
          <div className="page-width flex flex-wrap items-center gap-x-3 gap-y-2.5 py-3 md:flex-nowrap">
            <TenantLogo
              name={tenant.name}
              logo={await measureLogo(tenant.brand.logo, { readAsset })}
              className="flex-1 font-heading text-lg font-semibold tracking-tight md:mr-3 md:flex-initial"
            />
            {/* One of each control at any width: on a phone, these two wrap to a second row. */}
            <div className="flex flex-wrap items-center justify-between gap-2 max-md:order-last max-md:w-full md:flex-1">
              <SiteNav />
              <SearchBox className="min-w-28 flex-1 min-[22.5rem]:max-w-56" />
            </div>
            <div className="flex shrink-0 items-center gap-1.5">
              <LooksMenu />
              <ThemeSwitcher />
            </div>
          </div>
        </header>
        <main id="content" tabIndex={-1} className="flex flex-1 flex-col outline-hidden">
          {children}
        </main>
        <footer className="border-t">
          <div className="page-width flex flex-wrap justify-between gap-x-6 gap-y-2 py-8 text-sm text-muted-foreground">
            <p className="font-medium text-foreground">{tenant.name}</p>
            <p>A demo site, themed on the server. Its products and figures are made up.</p>
          </div>
        </footer>
      </div>
    </SearchProvider>
  )
}
