import { useEffect, useMemo, useState } from 'react'
import { toAspectRatio } from '../../../brand/logo'
import { createLru } from '../../../shared/lru'
import type { Logo } from '../../../tokens/css'
import type { Scheme } from '../../../tokens/schema'
import { mainColors } from '../../model/logos/colors'
import type { Bitmap } from '../../model/logos/ink'
import { loadBitmap, SAMPLE_SIZE } from './canvas'

/** A small copy of an image's pixels. */
export type Sample = Bitmap | 'unreadable'

/** Publishing waits for a sample, so a server that never answers must not hold it up for good. */
const MAX_WAIT_MS = 10_000

const samples = createLru<Promise<Sample>>(32)

function loadSample(url: string, scheme: Scheme): Promise<Sample> {
  const loading =
    samples.get(scheme + url) ??
    Promise.race<Sample>([
      loadBitmap(url, scheme, SAMPLE_SIZE).catch(() => 'unreadable' as const),
      new Promise((resolve) => setTimeout(resolve, MAX_WAIT_MS, 'unreadable')),
    ])
  samples.set(scheme + url, loading)
  return loading
}

/** Undefined until the image has loaded. */
export function useSample(url: string | undefined, scheme: Scheme = 'light'): Sample | undefined {
  const [loaded, setLoaded] = useState<{ key: string; sample: Sample }>()
  useEffect(() => {
    if (!url) return
    let isCurrent = true
    void loadSample(url, scheme).then((sample) => isCurrent && setLoaded({ key: scheme + url, sample }))
    return () => void (isCurrent = false)
  }, [url, scheme])
  return url && loaded?.key === scheme + url ? loaded.sample : undefined
}

export function useMainColors(url: string | undefined): string[] {
  const sample = useSample(url)
  return useMemo(() => (typeof sample === 'object' ? mainColors(sample) : []), [sample])
}

export function useAspectRatio(url: string | undefined): number | undefined {
  const sample = useSample(url)
  return typeof sample === 'object' ? toAspectRatio(sample.width, sample.height) : undefined
}

/** The logo with an aspect ratio, which one that was set through the API or an earlier release may lack. */
export function useMeasuredLogo(logo: Logo | undefined): Logo | undefined {
  const aspectRatio = useAspectRatio(logo?.aspectRatio ? undefined : logo?.light)
  return logo && { ...logo, aspectRatio: logo.aspectRatio ?? aspectRatio }
}
