import { Check } from 'lucide-react'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Card, CardDescription, CardHeader, CardTitle } from '@/components/ui/card'
import { cn } from '@/components/ui/cn'
import type { Copy } from './copy'

const PLANS = [
  {
    name: 'Starter',
    text: 'For finding your feet.',
    perks: ['3 seats', '30 days of history', 'Help by email'],
  },
  {
    name: 'Growth',
    text: 'For teams picking up speed.',
    perks: ['25 seats', 'A year of history', 'Help within the hour'],
    popular: true,
  },
  {
    name: 'Scale',
    text: 'For the whole company.',
    perks: ['Unlimited seats', 'Single sign-on', 'Audit log and exports'],
  },
]

export function Pricing({ prices }: Pick<Copy, 'prices'>): ReactNode {
  return (
    <section className="mt-20 sm:mt-24">
      <h2 className="text-center text-3xl font-semibold tracking-tight text-balance">
        Pricing that grows with you
      </h2>
      <div className="mt-10 grid gap-5 md:grid-cols-3">
        {PLANS.map(({ name, text, perks, popular }, index) => (
          <Card key={name} className={cn('relative', popular && 'border-primary ring-1 ring-primary')}>
            <CardHeader>
              <CardTitle>{name}</CardTitle>
              <CardDescription>{text}</CardDescription>
            </CardHeader>
            {popular && <Badge className="absolute top-5 right-5">Popular</Badge>}
            <p className="text-sm text-muted-foreground">
              <span className="font-heading text-4xl font-semibold tracking-tight text-foreground">
                ${prices[index]}
              </span>{' '}
              a month
            </p>
            <ul className="grid gap-2.5 border-t pt-5 text-sm">
              {perks.map((perk) => (
                <li key={perk} className="flex items-center gap-2">
                  <Check className="size-4 text-link" /> {perk}
                </li>
              ))}
            </ul>
          </Card>
        ))}
      </div>
    </section>
  )
}
