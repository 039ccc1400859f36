import { type ReactNode, useEffect, useMemo, useState } from 'react'
import { createPortal } from 'react-dom'
import { PreviewValuesContext } from '../../../react/bridge/preview-values'
import { ScopeContext } from '../../../react/scope'
import { fontFaceCss } from '../../../tokens/css'
import type { Design } from '../../model/design'
import { useEditor } from '../context'
import { adoptCss, mirrorPage } from './frame'
import { dressAsSample, sampleCss } from './framed-sample'
import { pageTheme } from './page-theme'
import { type BrandPreview, PreviewContext } from './use-brand-preview'

/** Content that is taller than its window by any margin would otherwise grow the frame without end. */
const MAX_HEIGHT = 2000

interface HostPreviewProps {
  design: Design
  palette?: string
  shown: BrandPreview
  /** Whether the children are the editor's own sample page. */
  isSample: boolean
  children: ReactNode
}

/**
 * The host's components in a frame that has the page's stylesheets. Only a document of its own lets `:root` variables
 * and `.dark` rules work as they will on the tenant's site, whichever theme and brand the page around it has.
 */
export function HostPreview({ design, palette, shown, isSample, children }: HostPreviewProps): ReactNode {
  const { rules, attributes } = useEditor()
  const [frame, setFrame] = useState<Document | null>(null)
  const [content, setContent] = useState<HTMLElement | null>(null)
  const [height, setHeight] = useState<number>()
  const { css, values, applyTo } = useMemo(
    () => pageTheme(design, shown, rules, attributes, palette),
    [design, shown, rules, attributes, palette],
  )
  const allCss = useMemo(
    () => (isSample ? sampleCss(design, shown, rules) : css + (shown.brand.css ?? '')),
    [isSample, design, shown, rules, css],
  )
  const { theme } = shown
  const { scheme } = shown.brand.themes[theme]!
  const scope = useMemo(() => ({ theme, scheme, element: content }), [theme, scheme, content])
  // Apart from the rest, so that fonts do not load again while a colour is dragged.
  const fontCss = (shown.brand.fonts ?? []).map(fontFaceCss).join('')

  useEffect(() => (frame ? mirrorPage(frame) : undefined), [frame])
  useEffect(() => (frame ? adoptCss(frame, fontCss) : undefined), [frame, fontCss])
  useEffect(() => (frame ? adoptCss(frame, allCss) : undefined), [frame, allCss])
  useEffect(() => (frame && isSample ? dressAsSample(frame, shown) : undefined), [frame, isSample, shown])
  useEffect(() => (frame ? applyTo(frame.documentElement) : undefined), [frame, applyTo])
  useEffect(() => {
    if (!content) return
    const observer = new content.ownerDocument.defaultView!.ResizeObserver(() =>
      setHeight(Math.min(content.offsetHeight, MAX_HEIGHT)),
    )
    observer.observe(content)
    return () => observer.disconnect()
  }, [content])

  return (
    <iframe
      // Without a doctype, the frame would lay out in quirks mode.
      srcDoc="<!doctype html>"
      tabIndex={-1}
      onLoad={({ currentTarget }) => setFrame(currentTarget.contentDocument)}
      // The frame's `prefers-color-scheme` follows this.
      style={{ height, colorScheme: scheme }}
      className="min-h-full w-full bg-[Canvas]"
    >
      {frame &&
        createPortal(
          <div ref={setContent} style={{ display: 'flow-root' }}>
            <PreviewContext.Provider value={shown}>
              <ScopeContext.Provider value={scope}>
                <PreviewValuesContext.Provider value={values}>{children}</PreviewValuesContext.Provider>
              </ScopeContext.Provider>
            </PreviewContext.Provider>
          </div>,
          frame.body,
        )}
    </iframe>
  )
}
