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
import { Button } from '@/app/_components/ui/button'
import { FieldError } from '@/app/_components/ui/field'
import { useIsHydrated } from '../_lib/hydrated'
import { explain, RequestError } from '../_lib/request'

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
    <Button type="submit" disabled={!useIsHydrated() || disabled} aria-busy={isPending} {...props}>
      {isPending && <LoaderCircle className="motion-safe:animate-spin" />}
      {children}
    </Button>
  )
}

export function Failure({ className }: { className?: string }): ReactNode {
  const { error } = use(Status)
  if (!error) return null
  const hasExpired = error instanceof RequestError && error.body?.error === 'unauthorized'
  return (
    <FieldError className={className}>
      {hasExpired ? (
        <span>
          Your sign-in has expired.{' '}
          <a href="/studio/sign-in" target="_blank" className="text-link underline">
            Sign in in a new tab
          </a>
          , then try again.
        </span>
      ) : (
        <span className="min-w-0 wrap-anywhere">{explain(error)}</span>
      )}
    </FieldError>
  )
}
