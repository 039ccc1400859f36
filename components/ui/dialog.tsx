'use client'

import { type ComponentProps, type ReactNode, useId, useRef } from 'react'
import { Button } from './button'

interface DialogProps {
  /** The content of the button that opens it. */
  trigger: ReactNode
  variant?: ComponentProps<typeof Button>['variant']
  title: string
  description: string
  /** A `<form method="dialog">` among these closes it. */
  children: ReactNode
}

export function Dialog({
  trigger,
  variant = 'outline',
  title,
  description,
  children,
}: DialogProps): ReactNode {
  const id = useId()
  const dialog = useRef<HTMLDialogElement>(null)
  return (
    <>
      <Button variant={variant} aria-haspopup="dialog" onClick={() => dialog.current?.showModal()}>
        {trigger}
      </Button>
      <dialog
        ref={dialog}
        aria-labelledby={`${id}-title`}
        aria-describedby={`${id}-description`}
        className="m-auto w-[calc(100%-2rem)] max-w-md rounded-xl border bg-popover p-6 text-popover-foreground shadow-xl backdrop:bg-black/60"
      >
        <h2 id={`${id}-title`} className="text-lg font-semibold">
          {title}
        </h2>
        <p id={`${id}-description`} className="mt-2 mb-6 text-sm">
          {description}
        </p>
        {children}
      </dialog>
    </>
  )
}
