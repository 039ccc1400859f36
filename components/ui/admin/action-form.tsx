'use client'

import { LoaderCircle } from 'lucide-react'
import {
  type ComponentProps,
  createContext,
  type FormEvent,
  type ReactNode,
  use,
  useState,
  useTransition,
} from 'react'
import { useIsServerHtml } from '../../../lib/react/use-is-server-html'
import { Button } from '../button'
import { ErrorMessage } from './error-message'

const Status = createContext<{ isPending: boolean; error?: unknown }>({ isPending: false })

interface ActionFormProps extends Omit<ComponentProps<'form'>, 'action'> {
  /** What it throws is shown by `<Failure>`, and what was typed stays. */
  action(fields: Record<string, string>, form: HTMLFormElement): Promise<void>
}

export function ActionForm({ action, ...props }: ActionFormProps): ReactNode {
  const [isPending, startTransition] = useTransition()
  const [error, setError] = useState<unknown>()

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault()
    if (isPending) return
    const form = event.currentTarget
    setError(undefined)
    startTransition(() =>
      action(Object.fromEntries(new FormData(form)) as Record<string, string>, form).catch(setError),
    )
  }

  return (
    <Status value={{ isPending, error }}>
      <form method="post" onSubmit={submit} {...props} />
    </Status>
  )
}

/** Disabled until a script can handle the form. While it works it keeps the focus, which a disabled button would lose. */
export function Submit({ children, disabled, ...props }: ComponentProps<typeof Button>): ReactNode {
  const { isPending } = use(Status)
  return (
    <Button type="submit" disabled={useIsServerHtml() || disabled} aria-busy={isPending} {...props}>
      {isPending && <LoaderCircle className="motion-safe:animate-spin" />}
      {children}
    </Button>
  )
}

export function FormError({ className }: { className?: string }): ReactNode {
  return <ErrorMessage error={use(Status).error} className={className} />
}
