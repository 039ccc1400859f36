import type { ReactNode } from 'react'
import { InlineScript } from '../../react/inline-script'
import { InlineStyle } from '../../react/inline-style'
import { BAR_CSS, showBar } from './bar'

const SCRIPT = `${showBar}(document.currentScript.dataset.bar)`

/** What the head of a page with a draft has besides. `bar` is from `barHtml`. */
export function PreviewTags({ bar, nonce }: { bar: string; nonce?: string }): ReactNode {
  return (
    <>
      <meta name="robots" content="noindex" />
      <InlineStyle css={BAR_CSS} nonce={nonce} />
      <InlineScript nonce={nonce} code={SCRIPT} data-bar={bar} />
      {/* Without JavaScript, the parser moves this to the start of the body. */}
      <noscript dangerouslySetInnerHTML={{ __html: bar }} />
    </>
  )
}
