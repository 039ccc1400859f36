import { type CatalogFont, findFont, stackOf, SYSTEM_STACKS } from '../../../brand/fonts/catalog'
import { familiesOf, isSameFamily } from '../../../tokens/font-stack'
import { sourceOf } from '../../model/edits/tokens'
import type { FontFile } from '../../model/font-names'
import { useEditor } from '../context'
import { useLabels } from '../labels/use-labels'

export interface FontChoice {
  name: string
  /** Its category, or that it was uploaded. */
  kind?: string
  isUpload?: boolean
  /** Absent for the choice that leaves the token to the app. */
  stack?: string
  /** What its name is drawn with. */
  files?: FontFile[]
}

type Category = keyof typeof SYSTEM_STACKS

export const SAME_AS_BODY = 'var(--font-sans)'
const USUAL_CATEGORY: Record<string, Category> = { 'font-serif': 'serif', 'font-mono': 'monospace' }

const categoryOf = ({ category = 'sans-serif' }: CatalogFont): Category => category

/** What a font token may be set to, with the fonts that suit it first, and which of them it is in a theme. */
export function useFontChoices(token: string, theme: string): { choices: FontChoice[]; current: FontChoice } {
  const t = useLabels()
  const { design, resolvedBrand, rules, fonts } = useEditor()
  const uploads = resolvedBrand.fonts ?? []
  const usual = USUAL_CATEGORY[token] ?? 'sans-serif'
  const usualFirst = (one: Category, other: Category): number =>
    Number(other === usual) - Number(one === usual)

  const uploaded = [...new Set(uploads.map(({ family }) => family))].map((family) => ({
    name: family,
    kind: t('fonts.kind.uploaded'),
    isUpload: true,
    stack: stackOf({ family, category: usual }),
    files: uploads.filter((file) => file.family === family),
  }))
  const system = (Object.keys(SYSTEM_STACKS) as Category[])
    .sort(usualFirst)
    .map((category) => ({ name: t(`fonts.system.${category}`), stack: SYSTEM_STACKS[category] }))
  const offered = fonts
    .filter((font) => !uploads.some(({ family }) => isSameFamily(family, font.family)))
    .sort((one, other) => usualFirst(categoryOf(one), categoryOf(other)))
    .map((font) => ({
      name: font.family,
      kind: t(`fonts.kind.${categoryOf(font)}`),
      stack: stackOf(font),
      files: font.files?.map((file) => ({ family: font.family, ...file })),
    }))
  const appDefault = rules.base || rules.stylesheet ? [{ name: t('fonts.default') }] : []
  const sameAsBody = token === 'font-heading' ? [{ name: t('fonts.sameAsBody'), stack: SAME_AS_BODY }] : []
  const choices: FontChoice[] = [...appDefault, ...sameAsBody, ...uploaded, ...system, ...offered]

  const stack = resolvedBrand.themes[theme]!.tokens[token]!
  const [first] = familiesOf(stack)
  const family = first && (findFont([...uploads, ...fonts], first)?.family ?? first)
  const current =
    (sourceOf(design, token, theme) === 'derived' ? appDefault[0] : undefined) ??
    choices.find((choice) => choice.stack === stack || choice.name === family)
  return { choices, current: current ?? { name: family ?? stack, stack } }
}
