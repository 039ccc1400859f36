import { type ComponentProps, type ReactNode, useId } from 'react'
import { Field, Input, Label } from '../field'

interface TextFieldProps extends ComponentProps<'input'> {
  label: ReactNode
  hint?: ReactNode
}

export function TextField({ label, hint, className, ...props }: TextFieldProps): ReactNode {
  const id = useId()
  return (
    <Field className={className}>
      <Label htmlFor={id}>{label}</Label>
      <Input id={id} aria-describedby={hint ? `${id}-hint` : undefined} {...props} />
      {hint && (
        <p id={`${id}-hint`} className="text-xs wrap-anywhere text-muted-foreground">
          {hint}
        </p>
      )}
    </Field>
  )
}
