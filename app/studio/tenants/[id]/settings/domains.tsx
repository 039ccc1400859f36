'use client'

import { useRouter } from 'next/navigation'
import { Fragment, type ReactNode } from 'react'
import { ActionForm, FormError, Submit } from '@/components/ui/admin/action-form'
import { Confirm } from '@/components/ui/admin/confirm'
import { TextField } from '@/components/ui/admin/text-field'
import { Badge } from '@/components/ui/badge'
import { updateTenant } from './update-tenant'

function DnsRecord({ domain, target }: { domain: string; target: string }): ReactNode {
  return (
    <div className="grid gap-2 rounded-lg bg-muted p-3 text-xs">
      <p className="font-medium">Set this DNS record</p>
      <dl className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-1">
        {Object.entries({ Type: 'CNAME', Name: domain, Value: target }).map(([term, value]) => (
          <Fragment key={term}>
            <dt className="text-muted-foreground">{term}</dt>
            <dd className="font-mono wrap-anywhere select-all">{value}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  )
}

export function Domains({
  id,
  domains,
  subdomain,
}: {
  id: string
  domains: string[]
  subdomain: string
}): ReactNode {
  const router = useRouter()
  async function change(edit: (domains: readonly string[]) => string[]): Promise<void> {
    await updateTenant(id, (tenant) => ({ domains: edit(tenant.domains ?? []) }))
    router.refresh()
  }

  async function attach({ domain }: Record<string, string>, form: HTMLFormElement): Promise<void> {
    // People paste addresses from the browser's bar.
    await change((all) => [...all, domain!.trim().replace(/^https?:\/\/|\/$/gi, '')])
    form.reset()
  }

  return (
    <>
      <ul className="divide-y border-b text-sm">
        <li className="flex items-center justify-between gap-3 pb-3">
          <span className="truncate font-medium">{subdomain}</span>
          <Badge variant="secondary">Subdomain</Badge>
        </li>
        {domains.map((domain) => (
          <li key={domain} className="grid gap-2 pt-3 pb-4">
            <div className="flex min-w-0 items-center justify-between gap-3">
              <span className="truncate font-medium">{domain}</span>
              <Confirm
                variant="ghost"
                size="sm"
                aria-label={`Detach ${domain}`}
                title={`Detach ${domain}?`}
                description="Its visitors will get a 404."
                confirmLabel="Detach"
                onConfirm={() => change((all) => all.filter((other) => other !== domain))}
              >
                Detach
              </Confirm>
            </div>
            <DnsRecord domain={domain} target={subdomain} />
          </li>
        ))}
      </ul>
      <ActionForm action={attach} className="grid gap-3">
        <div className="flex items-end gap-2">
          <TextField
            label="Domain"
            name="domain"
            required
            placeholder="shop.example.com"
            autoComplete="off"
            autoCapitalize="none"
            className="flex-1"
          />
          <Submit variant="outline">Attach</Submit>
        </div>
        <FormError />
        <p className="text-xs text-muted-foreground">
          A bare domain such as example.com cannot have a CNAME. Give it an ALIAS record with the same value,
          or an A record with this server’s address.
        </p>
      </ActionForm>
    </>
  )
}
