'use client'

import { useEffect, useState } from 'react'
import { overrideThemeColor } from '../client/theme-color'
import { useTheme } from './use-theme'

function useOverride(color: string | undefined, element?: Element): void {
  const { resolvedTheme } = useTheme()
  // A var() has another value in another theme.
  useEffect(() => {
    if (color) return overrideThemeColor(color, element)
  }, [color, element, resolvedTheme])
}

/** Colours the browser's chrome for as long as `color` is given and the component is mounted. */
export function useThemeColor(color: string | undefined): void {
  useOverride(color)
}

/** Gives the browser's chrome the `data-theme-color` of the section at the top of the viewport. */
export function useSectionThemeColor(): void {
  const [section, setSection] = useState<HTMLElement>()
  useEffect(() => {
    const sections = [...document.querySelectorAll<HTMLElement>('[data-theme-color]')]
    const atTop = new Map<Element, boolean>()
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) atTop.set(target, isIntersecting)
        setSection(sections.findLast((candidate) => atTop.get(candidate)))
      },
      { rootMargin: '0px 0px -99% 0px' },
    )
    sections.forEach((candidate) => observer.observe(candidate))
    return () => observer.disconnect()
  }, [])
  useOverride(section?.dataset.themeColor, section)
}
