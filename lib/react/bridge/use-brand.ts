'use client'

import { useContext, useMemo, useSyncExternalStore } from 'react'
import { type BrandValues, createRecolorValue, type RecolorValue } from '../../client/brand-values'
import { ThemeContext } from '../context'
import { ScopeContext } from '../scope'
import { neverChanges } from '../use-is-server-html'
import { PreviewValuesContext } from './preview-values'

export interface UseBrand extends Pick<BrandValues, 'radius' | 'fontFamily'> {
  recolor: RecolorValue
}

function watchPalette(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange)
  observer.observe(document.documentElement, { attributeFilter: ['data-palette'] })
  return () => observer.disconnect()
}

/** The brand, for what CSS cannot reach: a chart's options, or a library's theme object. It needs no provider in tests. */
export function useBrand(): UseBrand {
  const page = useContext(ThemeContext)
  const scope = useContext(ScopeContext)
  const preview = useContext(PreviewValuesContext)
  const pageScheme = useSyncExternalStore(
    page?.engine.listen ?? neverChanges,
    () => page?.engine.get().scheme,
    () => page?.rendered.scheme,
  )
  const palette = useSyncExternalStore(
    page?.engine.rules.palettes ? watchPalette : neverChanges,
    () => document.documentElement.dataset.palette,
    () => page?.served.palette,
  )
  const byPalette = useSyncExternalStore(
    page?.engine.listen ?? neverChanges,
    () => page?.engine.rules.brandValues,
    () => page?.served.brandValues,
  )
  // Each response brings a new object with the same values.
  const json = JSON.stringify(
    scope?.brand?.values ?? preview ?? byPalette?.[palette ?? ''] ?? byPalette?.[''] ?? null,
  )
  const scheme = scope?.scheme ?? pageScheme
  return useMemo(() => {
    const values: BrandValues | undefined = JSON.parse(json) ?? undefined
    return {
      recolor: createRecolorValue(values, scheme),
      radius: values?.radius,
      fontFamily: values?.fontFamily,
    }
  }, [json, scheme])
}
