'use client'

import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { ActionForm, FormError, Submit } from '@/components/ui/admin/action-form'
import { TextField } from '@/components/ui/admin/text-field'
import { updateTenant } from './update-tenant'

export function AttachDomain({ id, onAttach }: { id: string; onAttach(): void }): ReactNode {
  const router = useRouter()

  async function attach({ domain }: Record<string, string>, form: HTMLFormElement): Promise<void> {
    // People paste addresses from the browser's bar.
    const name = domain!.trim().replace(/^https?:\/\/|(:\d+)?([/?#].*)?$/gi, '')
    await updateTenant(id, ({ domains = [] }) => ({ domains: [...domains, name] }))
    form.reset()
    onAttach()
    router.refresh()
  }

  return (
    <details>
      <summary className="w-fit cursor-pointer rounded-sm text-sm font-medium">Attach without proof</summary>
      <ActionForm action={attach} className="grid gap-3 pt-3">
        <div className="flex items-end gap-2">
          <TextField
            label="A domain that you know is theirs"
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
          It is served at once, and only an operator can remove it.
        </p>
      </ActionForm>
    </details>
  )
}
