import type { ReactNode } from 'react'

interface NoticeProps {
  eyebrow: string
  title: string
  text: string
  children: ReactNode
}

/** A whole-page message, with its ways out as children. */
export function Notice({ eyebrow, title, text, children }: NoticeProps): ReactNode {
  return (
    <div className="page-width my-auto py-24 text-center">
      <p className="font-mono text-sm font-semibold text-link">{eyebrow}</p>
      <h1 className="mt-3 text-4xl font-semibold tracking-tight text-balance sm:text-5xl">{title}</h1>
      <p className="mx-auto mt-4 max-w-md text-lg text-pretty text-muted-foreground">{text}</p>
      <div className="mt-8 flex flex-wrap justify-center gap-3">{children}</div>
    </div>
  )
}
