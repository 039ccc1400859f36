'use client'

import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from 'react'
import { useIsServerHtml } from '../../react/use-is-server-html'
import type { HostOptions } from './context'
import { suspendCustomCss } from './css/suspend'
import { type BrandEditorLabels, createTranslator } from './labels/translate'
import { LabelsContext } from './labels/use-labels'
import type { SectionChoice } from './sections'
import { Loader } from './shell/loader'
import { usePageScheme } from './shell/use-page-scheme'

export interface BrandEditorProps extends SectionChoice, HostOptions {
  /** Where `createEditorHandler` is mounted, such as `/api/brand`. */
  endpoint: string
  labels?: BrandEditorLabels
  /** For plurals, dates and numbers. Defaults to the page's `lang`. */
  locale?: string
  className?: string
}

/** The page's language, as the reader's region writes it if they share that language. */
function pageLocale(): string {
  const { lang } = document.documentElement
  return navigator.language.startsWith(lang) ? navigator.language : lang
}

/** Enter in a field would submit a form that the host has put around the editor. */
function keepEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && (event.target as Element).matches('input:not([type=file])'))
    event.preventDefault()
}

/** Lets a tenant change their own brand. It loads and saves through `endpoint`, and needs `editor.css`. */
export function BrandEditor({ labels, locale, className, ...props }: BrandEditorProps): ReactNode {
  const root = useRef<HTMLDivElement>(null)
  useEffect(suspendCustomCss, [])
  const scheme = usePageScheme(root)
  const isServerHtml = useIsServerHtml()
  const usedLocale = locale ?? (isServerHtml ? undefined : pageLocale())
  const t = useMemo(() => createTranslator(labels, usedLocale), [labels, usedLocale])
  return (
    <LabelsContext.Provider value={t}>
      <div
        ref={root}
        data-scheme={scheme}
        onKeyDown={keepEnter}
        className={className ? `tincture-editor ${className}` : 'tincture-editor'}
      >
        <div className="editor-body @container flex h-full flex-col">
          <Loader key={props.endpoint} {...props} />
        </div>
      </div>
    </LabelsContext.Provider>
  )
}
