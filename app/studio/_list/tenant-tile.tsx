import Link from 'next/link'
import type { ResolvedBrand, ResolvedTheme } from 'next-tincture'
import { TenantLogo } from 'next-tincture/logo'
import { measureLogo } from 'next-tincture/server'
import type { Revision } from 'next-tincture/store'
import { type ReactNode, Suspense } from 'react'
import { domains as domainClaims, readAsset } from '@/app/services'
import { Time } from '@/components/ui/admin/time'
import { Badge } from '@/components/ui/badge'
import { fonts } from '@/theme.config'
import { Specimen } from './specimen'

const SWATCHES = ['primary', 'chart-2', 'chart-3', 'accent']

function findLatinFile(stack: string): { src: string; weight?: string } | undefined {
  const name = stack.split(',')[0]!.replace(/["']| Variable/g, '')
  return fonts
    .find(({ family }) => family === name)
    ?.files?.find(({ src }) => /-latin-(wght|400)-normal/.test(src))
}

function Half({
  theme: { tokens, scheme },
  name,
  logo,
}: {
  theme: ResolvedTheme
  name: string
  logo: ResolvedBrand['logo']
}): ReactNode {
  const stack = tokens['font-heading']!.replace('var(--font-sans)', tokens['font-sans']!)
  return (
    <div
      className="grid min-w-0 flex-1 content-between p-3.5"
      style={{ background: tokens.background, color: tokens.foreground }}
    >
      {logo ? (
        <TenantLogo
          name={name}
          logo={logo}
          scheme={scheme}
          className="text-sm font-semibold [--tincture-logo-height:1.75rem]"
        />
      ) : (
        <Specimen stack={stack} file={findLatinFile(stack)} />
      )}
      <div className="flex gap-1">
        {SWATCHES.map((name) => (
          <span
            key={name}
            className="h-6 flex-1 border forced-color-adjust-none first:flex-2"
            style={{
              background: tokens[name],
              borderColor: tokens.border,
              borderRadius: `calc(${tokens.radius} / 1.5)`,
            }}
          />
        ))}
      </div>
    </div>
  )
}

/** A domain that was last seen to show the site. One that is only listed may point nowhere. */
async function LiveDomain({ id, otherwise }: { id: string; otherwise: string }): Promise<ReactNode> {
  const claims = await domainClaims.list(id).catch(() => [])
  return claims.find(({ served, pointing }) => served && pointing.state === 'here')?.displayName ?? otherwise
}

export async function TenantTile({
  revision,
  host,
}: {
  revision: Revision
  host: string
}): Promise<ReactNode> {
  const { id, name, domains, primaryDomain, brand, parent } = revision.resolved
  const logo = await measureLogo(brand.logo, { readAsset })
  return (
    <li className="relative min-w-0 overflow-hidden rounded-xl border bg-card shadow-xs outline-offset-2 outline-ring hover:shadow-md has-focus-visible:outline-2">
      <div aria-hidden className="flex h-28 border-b">
        {brand.scheme !== 'dark' && <Half theme={brand.themes.light} name={name} logo={logo} />}
        {brand.scheme !== 'light' && <Half theme={brand.themes.dark} name={name} logo={logo} />}
      </div>
      <div className="grid gap-0.5 p-4">
        <h2 className="flex min-w-0 items-center gap-2 font-semibold">
          <Link
            href={`/studio/tenants/${id}`}
            prefetch={false}
            className="truncate outline-hidden after:absolute after:inset-0"
          >
            {name}
          </Link>
          {revision.corrupt && <Badge variant="destructive">Damaged</Badge>}
        </h2>
        <p className="truncate text-sm text-muted-foreground">
          {primaryDomain ??
            (domains.length ? (
              <Suspense fallback={host}>
                <LiveDomain id={id} otherwise={host} />
              </Suspense>
            ) : (
              host
            ))}
        </p>
        <p className="mt-2 truncate text-xs text-muted-foreground">
          Revision {revision.revision} · <Time iso={revision.savedAt} />
          {parent && ` · Client of ${parent}`}
        </p>
      </div>
    </li>
  )
}
