import { useMemo } from 'react'
import type { Brand } from '../../../brand/brand'
import { type CatalogFont, cssNameOf } from '../../../brand/fonts/catalog'
import { findRestriction } from '../../../tenant/sections'
import { isSameFamily } from '../../../tokens/font-stack'
import { replaceFamily } from '../../model/edits/fonts'
import { type FontProblem, listFontProblems } from '../../model/missing-fonts'
import { useEditor } from '../context'
import type { Translator } from '../labels/translate'
import { useLabels } from '../labels/use-labels'
import type { Warning } from '../publishing/warning'

/** What the host's own CSS declares, as next/font does. The live brand's uploads are there too, and may be removed. */
function listPageFonts(uploads: CatalogFont[] = []): CatalogFont[] {
  const families = new Set([...document.fonts].map(({ family }) => family.replace(/^"|"$/g, '')))
  return [...families]
    .filter((family) => !uploads.some((upload) => isSameFamily(upload.family, family)))
    .map((family) => ({ family }))
}

export function useFontProblems(brand: Brand): FontProblem[] {
  const { rules, fonts, published } = useEditor()
  return useMemo(
    () => listFontProblems(brand, rules, [...fonts, ...listPageFonts(published.design.brand.fonts)]),
    [brand, rules, fonts, published],
  )
}

export function toWarning(t: Translator, { family, suggestion }: FontProblem): Warning {
  const [label, css] = suggestion
    ? [t('fonts.useSuggestion', { family: suggestion.family }), cssNameOf(suggestion)]
    : [t('fonts.useFallback'), '']
  return {
    id: `font ${family}`,
    message: t('fonts.missing', { family }),
    fixes: [{ label, change: (design, rules) => replaceFamily(design, family, css, rules) }],
  }
}

export function useFontWarnings(): Warning[] {
  const t = useLabels()
  const { design, rules, shows } = useEditor()
  const problems = useFontProblems(design.brand)
  const setsFonts = !findRestriction(rules, 'fonts') && (shows('fonts') || shows('tokens') || shows('import'))
  return setsFonts ? problems.map((problem) => toWarning(t, problem)) : []
}
