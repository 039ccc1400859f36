'use client'

import { useRouter } from 'next/navigation'
import { BrandEditor, type BrandEditorProps } from 'next-tincture/editor'
import 'next-tincture/editor.css'
import { type ReactNode, useState } from 'react'
import { Modal } from '@/components/ui/admin/modal'
import { CredentialsForm } from '@/lib/accounts/ui/credentials-form'

interface StudioEditorProps extends Pick<BrandEditorProps, 'sections' | 'hide' | 'labels' | 'upgrade'> {
  tenantId: string
  /** Who is signed in. */
  email: string
}

/** The published editor, with the studio's own form for a sign-in that expires before a publish. */
export function StudioEditor({ tenantId, email, ...props }: StudioEditorProps): ReactNode {
  const router = useRouter()
  const [pending, setPending] = useState<{ resolve(hasSignedIn: boolean): void }>()

  function finish(hasSignedIn: boolean): void {
    pending?.resolve(hasSignedIn)
    setPending(undefined)
  }

  return (
    <>
      <BrandEditor
        endpoint={`/api/studio/tenants/${tenantId}`}
        signInUrl="/studio/sign-in"
        onSignInExpired={() => new Promise((resolve) => setPending({ resolve }))}
        onDomainsChange={router.refresh}
        {...props}
        className="h-full rounded-none! border-0! [--tincture-editor-font:Inter_Variable,sans-serif]"
      />
      {pending && (
        <Modal
          title="Sign in again"
          description="Your sign-in has expired. Your draft is safe, and is published once you sign in."
          onClose={() => finish(false)}
        >
          <CredentialsForm email={email} onSignIn={() => finish(true)} />
        </Modal>
      )}
    </>
  )
}
