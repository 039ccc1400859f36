'use client'

import { type ComponentProps, type ReactNode, useContext } from 'react'
import { ScopeContext } from '../lib/react/scope'
import { useTheme, useThemeContext } from '../lib/react/use-theme'

export interface ThemedImageProps extends Omit<ComponentProps<'img'>, 'src' | 'srcSet'> {
  light: string
  dark: string
  alt: string
}

/** An image with a source for each scheme. The browser downloads only the one it shows. */
export function ThemedImage({ light, dark, alt, ...props }: ThemedImageProps): ReactNode {
  const page = useTheme()
  const scope = useContext(ScopeContext)
  const { cached } = useThemeContext().engine.rules

  // Shared HTML cannot know the choice, so CSS hides one image, and a hidden lazy image is not fetched.
  if (cached) {
    return Object.entries({ light, dark }).map(([scheme, src]) => (
      <img key={scheme} {...props} src={src} alt={alt} loading="lazy" data-tincture-scheme={scheme} />
    ))
  }
  const { scheme } = scope ?? page
  const media = scheme ? { light: 'not all', dark: 'all' }[scheme] : '(prefers-color-scheme: dark)'
  // In a srcset, a space or a final comma would end the URL.
  const srcSet = dark.replace(/\s|,$/g, encodeURIComponent)
  return (
    <picture>
      <source media={media} srcSet={srcSet} />
      <img {...props} src={light} alt={alt} />
    </picture>
  )
}
