import { Sparkles } from 'lucide-react'
import { type CSSProperties, type ReactNode, useId } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { Alert } from '../../../../components/ui/alert'
import { Button } from '../../../../components/ui/button'
import { withBrand } from '../../model/design'
import { applyColor, setColor } from '../../model/edits/sources'
import { maskingTokens, rederive, setForAll } from '../../model/edits/tokens'
import { useEditor } from '../context'
import { ColorPicker } from '../fields/color-picker'
import { DraftInput, type DraftInputProps } from '../fields/draft-input'
import { ValueRow } from '../fields/value-row'
import { ImagesSection } from '../images/images-section'
import { useLabels } from '../labels/use-labels'
import { LogoSection } from '../logos/logo-section'
import { Gated } from '../plans/gated'
import { ButtonStyle } from './button-style'
import { Presets } from './presets'

export const BRAND_SECTIONS = ['logo', 'color', 'accents', 'radius', 'images', 'presets'] as const

const MAX_REMS = 1.5
const BLOCK = 'grid grid-cols-1 gap-3 border-b p-4 last:border-0'

function setSeed(field: 'secondaryColor' | 'neutral'): DraftInputProps['apply'] {
  return (design, text) => withBrand(design, { [field]: text || undefined })
}

function QuickStart({ onImport }: { onImport(): void }): ReactNode {
  const t = useLabels()
  const { shows } = useEditor()
  return (
    <div className="mx-4 mt-3 flex gap-2.5 rounded-lg bg-accent p-3 text-[0.8125rem] text-accent-foreground">
      <Sparkles className="mt-0.5 size-4 shrink-0" />
      <p>
        {t.rich('brand.start', { lead: <strong className="font-semibold">{t('brand.startLead')}</strong> })}{' '}
        {shows('import') && (
          <button type="button" onClick={onImport} className="cursor-pointer font-medium underline">
            {t('brand.startImport')}
          </button>
        )}
      </p>
    </div>
  )
}

function BrandColor(): ReactNode {
  const t = useLabels()
  const id = useId()
  const { design, resolvedBrand, rules, store, shows } = useEditor()
  const color = design.brand.color ?? resolvedBrand.themes.light.tokens.primary ?? ''
  const masks = maskingTokens(design)
  // Someone who cannot see tokens could not tell why the colour does nothing, so theirs replaces what hides it.
  const apply: DraftInputProps['apply'] = (from, text) =>
    text && !shows('tokens') ? applyColor(from, text, rules) : setColor(from, text || undefined, rules)
  return (
    <div className={BLOCK}>
      <div className="grid grid-cols-[2rem_minmax(0,1fr)_auto] items-center gap-x-2.5 gap-y-2">
        <Swatch color={color} className="size-8 rounded-md" />
        <label htmlFor={id} className="text-sm font-medium">
          {t('brand.color')}
        </label>
        <DraftInput
          id={id}
          value={color}
          apply={apply}
          className="field-sizing-content h-8 max-w-44 min-w-26 px-2 @md:min-w-44"
        />
      </div>
      <ColorPicker label={t('picker.title')} value={color} apply={apply} />
      <ButtonStyle />
      {shows('tokens') && masks.length > 0 && (
        <Alert variant="warning" title={t('brand.masked')} className="px-3 text-[0.8125rem]">
          {t('brand.maskedText', { tokens: t.list(masks) })}
          <Button variant="outline" size="sm" onClick={() => store.edit(rederive)} className="mt-2 flex">
            {t('brand.derive')}
          </Button>
        </Alert>
      )}
    </div>
  )
}

function Accents(): ReactNode {
  const t = useLabels()
  const { design, resolvedBrand } = useEditor()
  const { secondaryColor, neutral } = design.brand
  const { tokens } = resolvedBrand.themes.light
  return (
    <div className={BLOCK}>
      <ValueRow
        label={t('brand.second')}
        note={t(secondaryColor ? 'value.set' : 'brand.secondHint')}
        isSet={!!secondaryColor}
        value={secondaryColor ?? ''}
        placeholder={t('value.auto')}
        color={secondaryColor ?? tokens['chart-2']}
        apply={setSeed('secondaryColor')}
      />
      <ValueRow
        label={t('brand.neutral')}
        note={t(neutral ? 'value.set' : 'brand.neutralHint')}
        isSet={!!neutral}
        value={neutral ?? ''}
        placeholder={t('value.auto')}
        color={neutral ?? tokens['muted-foreground']}
        apply={setSeed('neutral')}
      />
    </div>
  )
}

function Radius(): ReactNode {
  const t = useLabels()
  const id = useId()
  const { resolvedBrand, store } = useEditor()
  const { radius } = resolvedBrand.themes.light.tokens
  if (radius === undefined) return null
  const rems = (parseFloat(radius) || 0) / (radius.endsWith('px') ? 16 : 1)
  const track = `linear-gradient(to right, var(--primary) ${(rems / MAX_REMS) * 100}%, var(--border) 0)`
  return (
    <div className="grid grid-cols-[auto_minmax(0,1fr)_6.5rem] items-center gap-x-3 gap-y-2 border-b px-4 py-3 last:border-0 @md:grid-cols-[auto_minmax(0,1fr)_11rem]">
      <label htmlFor={id} className="text-sm font-medium">
        {t('brand.radius')}
      </label>
      <input
        type="range"
        aria-label={t('brand.roundness')}
        aria-valuetext={radius}
        min={0}
        max={MAX_REMS}
        step={0.125}
        value={rems}
        onChange={({ target }) =>
          store.edit((from) => setForAll(from, 'radius', `${target.value}rem`), 'radius')
        }
        style={{ '--track': track } as CSSProperties}
      />
      <DraftInput
        id={id}
        value={radius}
        apply={(from, text) => setForAll(from, 'radius', text)}
        className="h-8 px-2"
      />
    </div>
  )
}

export function BrandPanel({ onImport }: { onImport(): void }): ReactNode {
  const { published, rules, shows } = useEditor()
  const isUnstyled = Object.entries(published.design.brand).every(
    ([field, value]) => field === 'color' || field === 'vivid' || !value,
  )
  return (
    <>
      {isUnstyled && !rules.ancestors && shows('logo') && shows('color') && (
        <QuickStart onImport={onImport} />
      )}
      <Gated section="logo">
        <LogoSection />
      </Gated>
      <Gated section="color">
        <BrandColor />
      </Gated>
      <Gated section="accents">
        <Accents />
      </Gated>
      <Gated section="radius">
        <Radius />
      </Gated>
      {shows('presets') && <Presets />}
      <Gated section="images">
        <ImagesSection />
      </Gated>
    </>
  )
}
