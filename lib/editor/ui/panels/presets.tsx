import type { Brand } from 'next-tincture'
import { type ReactNode, useMemo } from 'react'
import { isValidDesign, resolveCached } from '../../model/design'
import { looksSame } from '../../model/draft'
import { choosePreset } from '../../model/edits/actions'
import { applyPreset } from '../../model/edits/sources'
import { presetsWith } from '../../model/presets'
import { useEditor } from '../context'
import { CHIP, Section } from '../fields/section'
import { useLabels } from '../labels/use-labels'

function PresetStrip({ brand }: { brand: Brand }): ReactNode {
  const { light, dark } = resolveCached(brand, useEditor().rules).themes
  return (
    <span className="flex h-6 w-full overflow-hidden rounded-sm forced-color-adjust-none">
      {[light.tokens.primary, light.tokens.accent, dark.tokens.card].map((background, index) => (
        <span key={index} style={{ background }} className="flex-1 first:flex-2" />
      ))}
    </span>
  )
}

export function Presets(): ReactNode {
  const t = useLabels()
  const { design, fonts, rules, store } = useEditor()
  // An app's own schema may lack the tokens that a preset sets.
  const presets = useMemo(
    () => presetsWith(fonts).filter(({ brand }) => isValidDesign({ brand }, rules)),
    [fonts, rules],
  )
  if (!presets.length) return null
  return (
    <Section title={t('brand.presets')}>
      <div className="grid grid-cols-4 gap-1.5 @2xl:grid-cols-8">
        {presets.map(({ name, brand }) => (
          <button
            key={name}
            type="button"
            aria-pressed={looksSame(applyPreset(design, brand, rules), design, rules)}
            onClick={() =>
              store.propose(
                choosePreset(
                  brand,
                  presets.map((one) => one.brand),
                ),
              )
            }
            className={`${CHIP} flex-col gap-1 p-1`}
          >
            <PresetStrip brand={brand} />
            {t.or(`preset.${name}`, name)}
          </button>
        ))}
      </div>
    </Section>
  )
}
