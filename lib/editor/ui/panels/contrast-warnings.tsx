import { checkContrast, type ContrastResult } from 'next-tincture'
import { useMemo } from 'react'
import { findRestriction } from '../../../tenant/sections'
import { fixPair, pairName } from '../../model/edits/contrast'
import { useEditor } from '../context'
import { useLabels } from '../labels/use-labels'
import type { Warning } from '../publishing/warning'
import { PairSample } from './contrast-panel'

const idOf = (pair: ContrastResult): string => `${pair.theme} ${pairName(pair)}`

export function useContrastWarnings(): Warning[] {
  const t = useLabels()
  const { failures, published, rules, shows } = useEditor()
  const canFix = !findRestriction(rules, 'tokens')
  const setsTokens = canFix && (shows('tokens') || shows('contrast'))
  // Someone who cannot set tokens hears only of the pairs that their own changes broke.
  const ignored = useMemo(
    () =>
      (setsTokens ? [] : checkContrast(published.resolvedBrand).filter(({ passes }) => !passes)).map(idOf),
    [setsTokens, published],
  )
  return failures
    .filter((pair) => !ignored.includes(idOf(pair)))
    .map((pair) => ({
      id: idOf(pair),
      message: t('contrast.warning', {
        foreground: pair.foreground,
        background: pair.background,
        theme: t.theme(pair.theme),
        ratio: pair.ratio,
        required: pair.required,
      }),
      sample: <PairSample pair={pair} />,
      fixes: canFix
        ? [{ label: t('warnings.fix'), change: (design, now) => fixPair(design, pair, now) }]
        : [],
    }))
}
