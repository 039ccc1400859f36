'use client'

import { type ComponentProps, type ReactNode, useContext, useEffect } from 'react'
import { ScopeContext } from '../lib/react/scope'
import { useTheme, useRules } from '../lib/react/use-theme'

export interface ThemedImageProps extends Omit<ComponentProps<'img'>, 'src' | 'srcSet'> {
  light: string
  dark: string
  alt: string
}

/** When each scheme shows the dark source. Paper is white, and forced colours bring a background of their own. */
const DARK_SOURCE_MEDIA = {
  light: 'screen and (forced-colors: active) and (prefers-color-scheme: dark)',
  dark: 'screen and (forced-colors: none), screen and (prefers-color-scheme: dark)',
  system: 'screen and (prefers-color-scheme: dark)',
}

/** An image with a source for each scheme. The browser downloads only the one it shows. */
export function ThemedImage({ light, dark, alt, ...props }: ThemedImageProps): ReactNode {
  const page = useTheme()
  const scope = useContext(ScopeContext)
  const { cached } = useRules()

  // Chromium prints a <picture>'s other source only if it is loaded, but it waits for an image asked for here.
  useEffect(() => {
    const loadLight = (): void => void (new Image().src = light)
    window.addEventListener('beforeprint', loadLight)
    return () => window.removeEventListener('beforeprint', loadLight)
  }, [light])

  // Prerendered HTML cannot know the choice, so CSS hides one image, and a hidden lazy image is not fetched.
  if (cached) {
    return Object.entries({ light, dark }).map(([scheme, src]) => (
      <img key={scheme} {...props} src={src} alt={alt} loading="lazy" data-tincture-scheme={scheme} />
    ))
  }
  const { scheme } = scope ?? page
  // In a srcset, a space or a final comma would end the URL.
  const srcSet = dark.replace(/\s|,$/g, encodeURIComponent)
  return (
    <picture>
      <source media={DARK_SOURCE_MEDIA[scheme ?? 'system']} srcSet={srcSet} />
      <img {...props} src={light} alt={alt} />
    </picture>
  )
}
