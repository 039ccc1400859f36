'use client'

import { type ComponentProps, type ReactNode, useLayoutEffect } from 'react'
import { InlineScript } from '../../../react/inline-script'
import { useRules } from '../../../react/use-theme'
import { FollowTenant } from '../../head/follow-tenant'
import { ThemeColorMeta } from '../../head/theme-color-meta'

/** The script that reads the tenant from the stylesheet, and the tags that had to wait for it. */
export function LinkedTenant(script: ComponentProps<typeof InlineScript>): ReactNode {
  const client = useRules()
  useLayoutEffect(() => {
    if ('tinctureTenant' in window && document.documentElement.dataset.tenant) return
    // React has made this <html> in the browser, after an error or a change of locale, and so has run no script.
    const element = document.createElement('script')
    element.text = script.code
    element.nonce = script.nonce ?? ''
    element.dataset.forced = script['data-forced']
    document.head.append(element)
    element.remove()
  })
  const colors = client.themeColors?.[document.documentElement.dataset.palette ?? '']
  return (
    <>
      <InlineScript {...script} />
      {colors && <ThemeColorMeta client={client} colors={colors} />}
      {client.check && <FollowTenant check={client.check} afterRender={script} />}
    </>
  )
}
