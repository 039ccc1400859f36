import { Droplet } from 'lucide-react'
import type { ReactNode } from 'react'

export function Wordmark({ textClass }: { textClass?: string }): ReactNode {
  return (
    <span className="flex items-center gap-2 font-semibold tracking-tight whitespace-nowrap">
      <span className="grid size-7 place-items-center rounded-md bg-primary text-primary-foreground">
        <Droplet className="size-4 fill-current" />
      </span>
      <span className={textClass}>
        Tincture <span className="font-normal text-muted-foreground">Studio</span>
      </span>
    </span>
  )
}
