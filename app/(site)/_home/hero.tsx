import { ArrowRight, Sparkles } from 'lucide-react'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { buttonClass } from '@/components/ui/button'
import type { Copy } from './copy'

export function Hero({ news, headline, lead }: Pick<Copy, 'news' | 'headline' | 'lead'>): ReactNode {
  return (
    <div className="flex flex-col items-center pt-14 pb-12 text-center sm:pt-20 sm:pb-16">
      <Badge variant="outline" className="px-3 py-1">
        <Sparkles className="text-link" /> {news}
      </Badge>
      <h1 className="mt-6 max-w-3xl text-4xl leading-[1.08] font-semibold tracking-tight text-balance sm:text-6xl">
        {headline}
      </h1>
      <p className="mt-5 max-w-xl text-lg text-pretty text-muted-foreground">{lead}</p>
      <div className="mt-8 grid gap-3 max-sm:w-full sm:flex">
        <Link href="/components" className={buttonClass({ size: 'lg' })}>
          Browse the gallery <ArrowRight />
        </Link>
        <Link href="/launch" className={buttonClass({ variant: 'outline', size: 'lg' })}>
          What’s new
        </Link>
      </div>
    </div>
  )
}
