'use client'

import { type ReactNode, useEffect } from 'react'
import { useFormStatus } from 'react-dom'
import { Button } from '@/components/ui/button'

/** The preview has this page's address, so Next would keep the scroll position, with the preview's bar out of view. */
export function PreviewButton({ name }: { name: string }): ReactNode {
  const { pending } = useFormStatus()
  useEffect(() => (pending ? () => scrollTo(0, 0) : undefined), [pending])
  return (
    <Button type="submit" variant="outline">
      Preview here<span className="sr-only">: {name}</span>
    </Button>
  )
}
