'use client'

import { useRouter } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { ActionForm, FormError, Submit } from '@/components/ui/admin/action-form'
import { TextField } from '@/components/ui/admin/text-field'
import { updateTenant } from './update-tenant'

export function Rename({ id, name }: { id: string; name: string }): ReactNode {
  const router = useRouter()
  const [isSaved, setSaved] = useState(false)
  async function save(fields: Record<string, string>): Promise<void> {
    await updateTenant(id, () => ({ name: fields.name!.trim() }))
    setSaved(true)
    router.refresh()
  }
  return (
    <ActionForm action={save} onChange={() => setSaved(false)} className="grid gap-3">
      <div className="flex items-end gap-2">
        <TextField label="Name" name="name" required maxLength={200} defaultValue={name} className="flex-1" />
        <Submit variant="outline" aria-live="polite">
          {isSaved ? 'Saved' : 'Save'}
        </Submit>
      </div>
      <FormError />
    </ActionForm>
  )
}
