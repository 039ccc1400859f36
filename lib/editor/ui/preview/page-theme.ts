import type { BrandValues } from '../../../client/brand-values'
import type { ThemeRules } from '../../../client/options'
import { attributeValue, computeAttributes } from '../../../client/state'
import { getOwn, mapValues } from '../../../shared/objects'
import { overridesCss } from '../../../stylesheet/css'
import { listScriptValues } from '../../../stylesheet/script-values'
import type { BrandRules } from '../../../tenant/tenant'
import { pageCss } from '../../../tokens/css'
import { type Design, resolveAsServer } from '../../model/design'
import type { EditorState } from '../../model/protocol'
import type { BrandPreview } from './use-brand-preview'

interface PageTheme {
  /** What the server would put in `<head>`, apart from fonts. */
  css: string
  /** What `useBrand()` would give. */
  values?: BrandValues
  /** Gives `<html>` the theme, in place of the one that it was copied with. */
  applyTo(html: HTMLElement): void
}

/** Makes an element match, or stop matching, the classes and attributes that `stylesheet.dark` names. */
function toggleSelector(html: HTMLElement, selector: string, isOn: boolean): void {
  const parts = selector.matchAll(/\.([\w-]+)|\[([\w-]+)(?:.?=["']?([\w -]*)["']?)?\]/g)
  for (const [, className, name, value = ''] of parts) {
    if (className || name === 'class') html.classList.toggle(className ?? value, isOn)
    else if (isOn) html.setAttribute(name!, value)
    else html.removeAttribute(name!)
  }
}

/** A design as a page of the tenant's site would get it. */
export function pageTheme(
  design: Design,
  { brand: withFonts, theme }: BrandPreview,
  rules: BrandRules,
  attributes: EditorState['attributes'],
  palette = '',
): PageTheme {
  const { stylesheet } = rules
  const brand = { ...withFonts, fonts: undefined }
  const { scheme } = brand.themes[theme]!
  const themeRules: ThemeRules = {
    ...attributes,
    themes: mapValues(brand.themes, ({ scheme }) => scheme),
    system: brand.system,
    defaultTheme: theme,
    choiceAttribute: stylesheet?.usesDataTheme ? 'data-tincture-theme' : undefined,
  }

  const byPalette = stylesheet && resolveAsServer(design, rules).overrides
  const overrides = getOwn(byPalette, palette) ?? byPalette?.['']

  function writeCss(): string {
    if (!stylesheet)
      return pageCss(brand, {
        values: attributes.attribute?.includes('data-theme') ? attributes.value : undefined,
      })
    return overridesCss({ brand, overrides: overrides! }, themeRules, stylesheet)
  }

  function applyTo(html: HTMLElement): void {
    const { class: themeClass, ...others } = computeAttributes(themeRules, { theme, resolvedTheme: theme })
    const classesOf = (value: string): string[] => value.split(' ').filter(Boolean)
    for (const other of Object.keys(brand.themes))
      html.classList.remove(...classesOf(attributeValue(themeRules, other)))
    html.classList.add(...classesOf(themeClass ?? ''))
    for (const [attribute, value] of Object.entries(others)) html.setAttribute(attribute, value)
    if (typeof stylesheet?.dark === 'string') toggleSelector(html, stylesheet.dark, scheme === 'dark')
    // An app's own switch often writes the scheme here.
    if (html.style.colorScheme) html.style.colorScheme = scheme
  }

  const values = stylesheet?.accent && listScriptValues(brand, overrides!, stylesheet.accent)
  return { css: writeCss(), values, applyTo }
}
