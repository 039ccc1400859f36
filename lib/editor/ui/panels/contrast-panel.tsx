import { Check, ChevronDown, WandSparkles } from 'lucide-react'
import type { ContrastResult } from 'next-tincture'
import { type ReactNode, useState } from 'react'
import { Alert } from '../../../../components/ui/alert'
import { Button } from '../../../../components/ui/button'
import { findRestriction } from '../../../tenant/sections'
import { offeredThemes } from '../../../tokens/offered'
import { fixAll, fixProblem, pairName } from '../../model/edits/contrast'
import { useEditor } from '../context'
import { Section } from '../fields/section'
import { makeInert } from '../kit/inert'
import { useLabels } from '../labels/use-labels'

const TEXT_RATIO = 4.5

export function PairSample({ pair }: { pair: ContrastResult }): ReactNode {
  const t = useLabels()
  const { tokens } = useEditor().resolvedBrand.themes[pair.theme]!
  const fill = tokens[pair.background]
  return (
    <span
      ref={makeInert}
      // A fill may be translucent, and is judged on the page's background.
      style={{
        background: `linear-gradient(${fill}, ${fill}) ${tokens.background}`,
        color: tokens[pair.foreground],
      }}
      className="grid h-8 w-10 shrink-0 place-items-center rounded-md border text-sm font-semibold forced-color-adjust-none"
    >
      {pair.required < TEXT_RATIO ? (
        <span className="h-4 w-6 rounded-sm border-2 border-current" />
      ) : (
        t('contrast.sample')
      )}
    </span>
  )
}

function PairRow({ pair, children }: { pair: ContrastResult; children?: ReactNode }): ReactNode {
  const t = useLabels()
  return (
    <li className="flex items-center gap-2.5">
      <PairSample pair={pair} />
      <span className="grid min-w-0 flex-1 text-[0.8125rem] leading-tight font-medium">
        {pair.foreground}{' '}
        <span className="text-xs font-normal text-muted-foreground">
          {t(pair.passes ? 'contrast.on' : 'contrast.onIn', {
            background: pair.background,
            theme: t.theme(pair.theme),
          })}
        </span>
      </span>
      <span className="grid shrink-0 text-right text-[0.8125rem] leading-tight font-medium tabular-nums">
        {t('contrast.ratio', { ratio: t.number(pair.ratio, { minimumFractionDigits: 2 }) })}{' '}
        {!pair.passes && (
          <span className="text-xs font-normal text-muted-foreground">
            {t('contrast.needs', { required: pair.required })}
          </span>
        )}
      </span>
      {children}
    </li>
  )
}

function Passing({ theme, startsOpen }: { theme: string; startsOpen: boolean }): ReactNode {
  const t = useLabels()
  const [isOpen, setOpen] = useState(startsOpen)
  const all = useEditor().pairs.filter((pair) => pair.theme === theme)
  const passing = all.filter(({ passes }) => passes)
  return (
    <div className="border-b px-4 py-1.5 last:border-0">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        className="group flex h-9 w-full cursor-pointer items-center gap-2 rounded-md text-sm font-medium"
      >
        <span className="mr-auto truncate">{t.theme(theme)}</span>{' '}
        <span className="shrink-0 text-xs font-normal text-muted-foreground">
          {t('contrast.passing', { count: passing.length, total: all.length })}
        </span>
        <ChevronDown className="size-4 shrink-0 text-muted-foreground group-aria-expanded:rotate-180" />
      </button>
      {isOpen && (
        <ul
          aria-label={t('contrast.passingList', { theme: t.theme(theme) })}
          className="grid gap-2.5 pt-1 pb-3"
        >
          {passing.map((pair) => (
            <PairRow key={pairName(pair)} pair={pair}>
              <Check className="size-4 shrink-0 text-success" />
            </PairRow>
          ))}
        </ul>
      )}
    </div>
  )
}

export function ContrastPanel(): ReactNode {
  const t = useLabels()
  const { resolvedBrand, pairs, failures, rules, store } = useEditor()
  const canFix = !findRestriction(rules, 'tokens')
  return (
    <>
      {failures.length ? (
        <Section
          title={t('contrast.failing', { count: failures.length })}
          action={
            canFix && (
              <Button size="sm" onClick={() => store.edit(fixAll)} className="h-7 px-2.5">
                <WandSparkles /> {t('warnings.fixAll')}
              </Button>
            )
          }
        >
          <ul aria-label={t('contrast.failingList')} className="mt-1 grid gap-2.5">
            {failures.map((pair) => (
              <PairRow key={`${pair.theme} ${pairName(pair)}`} pair={pair}>
                {canFix && (
                  <Button
                    variant="outline"
                    size="sm"
                    aria-label={t('contrast.fix', {
                      foreground: pair.foreground,
                      background: pair.background,
                      theme: t.theme(pair.theme),
                    })}
                    onClick={() => store.edit((design, rules) => fixProblem(design, pair, rules))}
                    className="h-7 px-2.5"
                  >
                    {t('warnings.fix')}
                  </Button>
                )}
              </PairRow>
            ))}
          </ul>
        </Section>
      ) : (
        <div className="border-b p-4 pt-3">
          <Alert variant="success" title={t('contrast.allPass', { count: pairs.length })}>
            {t('contrast.rule')}
          </Alert>
        </div>
      )}
      {Object.keys(offeredThemes(resolvedBrand)).map((theme, index) => (
        <Passing key={theme} theme={theme} startsOpen={index < 2} />
      ))}
    </>
  )
}
