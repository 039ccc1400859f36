import type { ReactNode } from 'react'
import { Card, CardDescription, CardHeader, CardTitle } from '@/components/ui/card'
import type { Feature } from './copy'

export function Features({ title, features }: { title: string; features: Feature[] }): ReactNode {
  return (
    <section className="mt-20 sm:mt-24">
      <h2 className="text-center text-3xl font-semibold tracking-tight text-balance">{title}</h2>
      <div className="mt-10 grid gap-5 md:grid-cols-3">
        {features.map(({ Icon, title, text }) => (
          <Card key={title}>
            <span className="grid size-10 place-items-center rounded-lg bg-primary/10 text-link">
              <Icon className="size-5" />
            </span>
            <CardHeader>
              <CardTitle>{title}</CardTitle>
              <CardDescription>{text}</CardDescription>
            </CardHeader>
          </Card>
        ))}
      </div>
    </section>
  )
}
