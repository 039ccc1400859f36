import type { ReactNode } from 'react'
import { ThemedImage } from 'next-tincture/components'

/** A tenant's logo, else its initial. Decorative: the name always stands beside it. */
export function BrandMark({
  name,
  logo,
}: {
  name: string
  logo?: { light: string; dark?: string }
}): ReactNode {
  if (logo) {
    return (
      <ThemedImage
        light={logo.light}
        dark={logo.dark ?? logo.light}
        alt=""
        width={32}
        height={32}
        className="h-8 w-auto max-w-28 shrink-0 object-contain"
      />
    )
  }
  return (
    <span
      aria-hidden
      className="grid size-8 shrink-0 place-items-center rounded-md bg-primary font-heading text-base font-bold text-primary-foreground"
    >
      {[...name][0]?.toUpperCase()}
    </span>
  )
}
