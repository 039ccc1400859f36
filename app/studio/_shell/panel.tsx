import type { ReactNode } from 'react'
import { Card, CardDescription, CardHeader } from '@/components/ui/card'

export function Panel({
  title,
  text,
  children,
}: {
  title: string
  text: string
  children: ReactNode
}): ReactNode {
  return (
    <section aria-label={title} className="grid gap-4 border-t py-8 md:grid-cols-[16rem_1fr] md:gap-10">
      <CardHeader className="content-start">
        <h2 className="font-semibold">{title}</h2>
        <CardDescription>{text}</CardDescription>
      </CardHeader>
      <Card className="min-w-0 self-start max-sm:p-4">{children}</Card>
    </section>
  )
}
