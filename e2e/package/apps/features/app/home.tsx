import type { Theming } from 'next-tincture'
import { ThemeScope } from 'next-tincture/components'
import { getBrandScope, setTheme } from 'next-tincture/server'
import Link from 'next/link'
import { redirect } from 'next/navigation'
import { live } from '@/theme.config'
import { ScopeWithRef } from './scope-with-ref'

const primary = { background: 'var(--primary)' }

export async function Home({ theming, base }: { theming: Theming; base: string }) {
  async function chooseDark() {
    'use server'
    await setTheme(live, 'dark')
    redirect(`${base}/saved`)
  }
  return (
    <main>
      <h1 className="bg-primary" style={primary}>
        Home
      </h1>
      <Link href={`${base}/launch`}>to {base}/launch</Link>
      <form action={chooseDark}>
        <button>Choose dark</button>
      </form>
      <ThemeScope brand={await getBrandScope(theming, 'globex')} theme="light">
        <p style={primary}>Globex</p>
      </ThemeScope>
      <ScopeWithRef />
    </main>
  )
}
