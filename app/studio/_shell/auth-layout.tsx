import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { Wordmark } from './wordmark'

interface AuthLayoutProps {
  title: string
  text: ReactNode
  footnote?: ReactNode
  children?: ReactNode
}

/** The frame of the pages that people see before they are signed in. */
export function AuthLayout({ title, text, footnote, children }: AuthLayoutProps): ReactNode {
  return (
    <main className="grid min-h-dvh content-center justify-items-center gap-6 bg-radial-[at_50%_0%] from-primary/12 to-background to-60% px-4 py-10">
      <Wordmark />
      <Card className="w-full max-w-sm shadow-lg shadow-primary/5">
        <div className="grid gap-1.5">
          <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
          <p className="text-sm wrap-anywhere text-muted-foreground">{text}</p>
        </div>
        {children}
      </Card>
      {footnote && (
        <p className="max-w-sm text-center text-xs leading-relaxed text-muted-foreground">{footnote}</p>
      )}
    </main>
  )
}
