'use client'

import { Plus } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { ActionForm, FormError, Submit } from '@/components/ui/admin/action-form'
import { Modal } from '@/components/ui/admin/modal'
import { TextField } from '@/components/ui/admin/text-field'
import { Button } from '@/components/ui/button'
import { request, RequestError } from '@/lib/http/client'
import { toSlug } from '@/lib/shared/slug'

const FIRST_COLOR = '#4f46e5'

function NewTenantForm({ rootHost }: { rootHost: string }): ReactNode {
  const router = useRouter()
  const [name, setName] = useState('')
  const [typedId, setTypedId] = useState<string>()
  const id = typedId ?? toSlug(name, 63)

  async function create(): Promise<void> {
    const body = { name: name.trim(), brand: { color: FIRST_COLOR, vivid: true } }
    await request('PUT', `/api/tenants/${id}`, { body, headers: { 'if-none-match': '*' } }).catch(
      (error: unknown) => {
        throw error instanceof RequestError && error.status === 412
          ? new Error(`“${id}” is taken. Choose another subdomain.`)
          : error
      },
    )
    router.push(`/studio/tenants/${id}`)
  }

  return (
    <ActionForm action={create} className="grid gap-4">
      <TextField
        label="Name"
        required
        maxLength={200}
        autoComplete="off"
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <TextField
        label="Subdomain"
        required
        pattern="[a-z0-9]([a-z0-9\-]{0,61}[a-z0-9])?"
        title="Lower-case letters, digits and inner hyphens"
        autoComplete="off"
        autoCapitalize="none"
        value={id}
        onChange={({ target }) => setTypedId(target.value.toLowerCase())}
        hint={`The site will be at ${id || '…'}.${rootHost}. This cannot be changed later.`}
      />
      <FormError />
      <Submit>Create tenant</Submit>
    </ActionForm>
  )
}

export function NewTenant({ rootHost }: { rootHost: string }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Plus /> New tenant
      </Button>
      {isOpen && (
        <Modal title="New tenant" description="Its brand comes next." onClose={() => setOpen(false)}>
          <NewTenantForm rootHost={rootHost} />
        </Modal>
      )}
    </>
  )
}
