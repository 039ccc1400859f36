import type { Brand } from 'next-tincture'
import { toTree } from '../changes/design-tree'
import { valueAt } from '../changes/differences'
import type { Action } from '../changes/replacing'
import { subjectOf } from '../changes/summary'
import { type LogoFile, replaceLogo } from '../logos/edits'
import { applyColor, applyImport, applyPreset } from './sources'
import { isColor } from './tokens'

export const newLogo = (file: LogoFile): Action => ({
  kind: 'logo',
  change: (design) => replaceLogo(design, file),
  isSideEffect: ({ path: [, slot] }) => slot === 'dark' || slot === 'icon',
})

export const colorFromLogo = (color: string): Action => ({
  kind: 'color',
  change: (design, rules) => applyColor(design, color, rules),
  isSideEffect: (difference) => subjectOf(difference).kind === 'token',
})

/** A value that one of `all` the presets gives is nobody's work, so trying them in turn asks nothing. */
export function choosePreset(preset: Brand, all: Brand[]): Action {
  const trees = all.map((brand) => toTree({ brand }))
  return {
    kind: 'preset',
    change: (design, rules) => applyPreset(design, preset, rules),
    isSideEffect: ({ path, before }) =>
      !['color', 'vivid'].includes(path[0]!) && !trees.some((tree) => valueAt(tree, path) === before),
  }
}

/** A file is imported for its colours and for whatever else it sets. */
export const importBrand = (brand: Brand): Action => ({
  kind: 'import',
  change: (design, rules) => applyImport(design, brand, rules),
  isSideEffect(difference) {
    const { kind, name } = subjectOf(difference)
    if (kind === 'token') return difference.after === undefined && !isColor(name!)
    return /^(theme|palette|css|defaultTheme|system)\b/.test(kind)
  },
})
