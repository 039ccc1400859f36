import type { ReactNode } from 'react'
import { SiteShell } from '@/app/(site)/_shell/site-shell'

export default function SiteLayout({ children }: { children: ReactNode }): ReactNode {
  return <SiteShell>{children}</SiteShell>
}
