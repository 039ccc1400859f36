import { checkContrast } from 'next-tincture'
import { useMemo } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { findRestriction } from '../../../tenant/sections'
import type { BrandRules } from '../../../tenant/tenant'
import type { ResolvedBrand } from '../../../tokens/css'
import { offeredThemes } from '../../../tokens/offered'
import type { Design } from '../../model/design'
import { fixProblem, idOf, listMovedSurfaces, type Problem } from '../../model/edits/contrast'
import { useEditor } from '../context'
import { useLabels } from '../labels/use-labels'
import type { Warning } from '../publishing/warning'
import { PairSample } from './contrast-panel'

function useMovedSurfaces(design: Design, resolved: ResolvedBrand, rules: BrandRules): Problem[] {
  return useMemo(
    () =>
      Object.keys(offeredThemes(resolved)).flatMap((theme) =>
        listMovedSurfaces(design, theme, rules, resolved),
      ),
    [design, resolved, rules],
  )
}

export function useContrastWarnings(): Warning[] {
  const t = useLabels()
  const { design, resolvedBrand, failures, published, rules, shows } = useEditor()
  const canFix = !findRestriction(rules, 'tokens')
  const setsTokens = canFix && (shows('tokens') || shows('contrast'))
  const fixesFor = (problem: Problem): Warning['fixes'] =>
    canFix ? [{ label: t('warnings.fix'), change: (from, now) => fixProblem(from, problem, now) }] : []

  // Someone who cannot set tokens hears only of the pairs that their own changes broke.
  const livePairs = useMemo(
    () => (setsTokens ? [] : checkContrast(published.resolvedBrand).filter(({ passes }) => !passes)),
    [setsTokens, published],
  )
  const known = [...livePairs, ...useMovedSurfaces(published.design, published.resolvedBrand, rules)].map(
    idOf,
  )
  const isNew = (problem: Problem): boolean => !known.includes(idOf(problem))

  const surfaces = useMovedSurfaces(design, resolvedBrand, rules)
    .filter(isNew)
    .map((problem) => {
      const { theme, foreground, background, movedFrom } = problem
      const movedTo = resolvedBrand.themes[theme]!.tokens[background]!
      return {
        id: idOf(problem),
        message: t('contrast.moved', { foreground, background, theme: t.theme(theme), movedFrom, movedTo }),
        sample: <Swatch color={movedTo} className="h-8 w-10 rounded-md" />,
        fixes: fixesFor(problem),
      }
    })
  const pairs = failures.filter(isNew).map((pair) => ({
    id: idOf(pair),
    message: t('contrast.warning', {
      foreground: pair.foreground,
      background: pair.background,
      theme: t.theme(pair.theme),
      ratio: pair.ratio,
      required: pair.required,
    }),
    sample: <PairSample pair={pair} />,
    fixes: fixesFor(pair),
  }))
  return [...surfaces, ...pairs]
}
