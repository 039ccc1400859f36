import type { ReactNode } from 'react'
import { SiteShell } from '@/app/_components/site-shell'

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return <SiteShell>{children}</SiteShell>
}
