import type { ReactNode } from 'react'
import { Header } from '../header'

/** What a company's own customers see, on its subdomain or its domain. */
export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <Header />
      <main className="narrow">{children}</main>
    </>
  )
}
