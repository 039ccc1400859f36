'use client'

import { ThemeScope } from 'next-tincture/components'
import { useState } from 'react'

export function ScopeWithRef() {
  const [element, setElement] = useState<HTMLDivElement | null>(null)
  return (
    <ThemeScope theme="dark" ref={setElement}>
      The ref is a {element?.tagName}
    </ThemeScope>
  )
}
