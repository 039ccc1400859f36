'use client'

import { type ComponentProps, type ReactNode, useState } from 'react'
import { Button } from '../button'
import { ActionForm, FormError, Submit } from './action-form'
import { Modal } from './modal'
import { TextField } from './text-field'

interface ConfirmProps extends ComponentProps<typeof Button> {
  title: string
  description: string
  /** The text of the button that goes ahead. */
  confirmLabel: string
  isDestructive?: boolean
  /** A word that must be typed first. */
  challenge?: string
  onConfirm(): Promise<void>
}

/** A button that asks before it acts. */
export function Confirm({
  title,
  description,
  confirmLabel,
  isDestructive = true,
  challenge = '',
  onConfirm,
  ...button
}: ConfirmProps): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const [typed, setTyped] = useState('')
  function close(): void {
    setOpen(false)
    setTyped('')
  }

  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)} {...button} />
      {isOpen && (
        <Modal title={title} description={description} onClose={close}>
          <ActionForm action={() => onConfirm().then(close)} className="grid gap-4">
            {challenge && (
              <TextField
                label={`Type “${challenge}” to confirm`}
                value={typed}
                onChange={({ target }) => setTyped(target.value)}
                autoComplete="off"
                autoCapitalize="none"
              />
            )}
            <FormError />
            <div className="flex justify-end gap-2">
              <Button variant="outline" onClick={close}>
                Cancel
              </Button>
              <Submit
                variant={isDestructive ? 'destructive' : 'primary'}
                disabled={typed.trim() !== challenge}
              >
                {confirmLabel}
              </Submit>
            </div>
          </ActionForm>
        </Modal>
      )}
    </>
  )
}
