import { findRestriction, isSection, type Limits } from '../../tenant/sections'
import type { BrandRules } from '../../tenant/tenant'
import { listImages } from '../model/edits/images'
import type { EditorFeatures } from '../model/protocol'

export type BrandEditorSection =
  | 'logo'
  | 'color'
  | 'accents'
  | 'radius'
  | 'images'
  | 'presets'
  | 'fonts'
  | 'tokens'
  | 'themes'
  | 'palettes'
  | 'css'
  | 'contrast'
  | 'preview'
  | 'previewLinks'
  | 'import'
  | 'export'
  | 'history'
  | 'domains'

const NEEDS: Partial<Record<BrandEditorSection, keyof EditorFeatures>> = {
  logo: 'uploads',
  images: 'uploads',
  history: 'history',
  domains: 'domains',
  previewLinks: 'previews',
}

export interface SectionChoice {
  /** The only sections to show. Without it, all are shown that the app's storage supports. */
  sections?: readonly BrandEditorSection[]
  /** Sections to leave out. */
  hide?: readonly BrandEditorSection[]
}

/** Images need a token in the app's schema. CSS can only come with a plan, so without one it is not even advertised. */
export function isRelevant(section: BrandEditorSection, { schema, allow }: BrandRules): boolean {
  return section === 'images' ? listImages(schema).length > 0 : section !== 'css' || !!allow
}

/** Whether a tenant's plan and its ancestors leave it the use of a section. */
export function isUsable(section: BrandEditorSection, limits: Limits): boolean {
  // A preset is a colour, with whatever else the tenant may set.
  const needed = section === 'presets' ? 'color' : section
  return !isSection(needed) || !findRestriction(limits, needed)
}

export function isShown(
  section: BrandEditorSection,
  { sections, hide }: SectionChoice,
  features: EditorFeatures,
): boolean {
  const feature = NEEDS[section]
  if (hide?.includes(section) || (feature && !features[feature])) return false
  // Listing a logo and a colour should not cost the preview.
  return section === 'preview' || !sections || sections.includes(section)
}
