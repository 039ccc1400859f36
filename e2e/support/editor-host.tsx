// An app's settings page, in the browser. e2e/support/host-page.ts bundles it and gives it `window.editorProps`.
import { useBrand } from 'next-tincture/bridge'
import { BrandEditor, useBrandPreview } from 'next-tincture/editor'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'

function Shop() {
  const { name, theme } = useBrandPreview()
  const { recolor } = useBrand()
  return (
    <div className="shop">
      <button className="buy" style={{ caretColor: recolor('#4f46e5') }}>
        Buy from {name} in {theme}
      </button>
    </div>
  )
}

const { hasOwnPreview, ...props } = window.editorProps
createRoot(document.getElementById('editor')).render(
  <StrictMode>
    <BrandEditor endpoint="/api/brand" preview={hasOwnPreview ? <Shop /> : undefined} {...props} />
  </StrictMode>,
)
