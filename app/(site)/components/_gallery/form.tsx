'use client'

import { type ReactNode, type SubmitEvent, useId, useState } from 'react'
import { useThemeColor } from 'next-tincture/react'
import { Button } from '@/components/ui/button'
import { Checkbox, Field, FieldError, Input, Label, Select, Textarea } from '@/components/ui/field'

export function FormDemo(): ReactNode {
  const id = useId()
  const [state, setState] = useState<'editing' | 'invalid' | 'valid'>('editing')
  const invalid = state === 'invalid'
  useThemeColor(invalid ? 'var(--destructive)' : undefined)

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    setState(event.currentTarget.checkValidity() ? 'valid' : 'invalid')
  }

  return (
    <form noValidate onSubmit={submit} className="grid gap-4">
      <Field>
        <Label htmlFor={`${id}-email`}>Email</Label>
        <Input
          id={`${id}-email`}
          type="email"
          required
          placeholder="you@example.com"
          aria-invalid={invalid}
          aria-describedby={invalid ? `${id}-error` : undefined}
          onChange={() => setState('editing')}
        />
        {invalid && <FieldError id={`${id}-error`}>Enter an address like you@example.com.</FieldError>}
      </Field>
      <Field>
        <Label htmlFor={`${id}-role`}>Role</Label>
        <Select id={`${id}-role`}>
          <option>Viewer</option>
          <option>Editor</option>
          <option>Owner</option>
        </Select>
      </Field>
      <Field>
        <Label htmlFor={`${id}-note`}>Note</Label>
        <Textarea id={`${id}-note`} placeholder="Say hello (optional)" />
      </Field>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <Label>
          <Checkbox defaultChecked /> Send me a copy
        </Label>
        <Button type="submit">Send invite</Button>
      </div>
      <p role="status" className="text-sm text-muted-foreground empty:sr-only">
        {state === 'valid' && 'That looks right. This is a demo, so nothing was sent.'}
      </p>
    </form>
  )
}
