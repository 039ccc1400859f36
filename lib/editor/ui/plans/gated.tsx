import { CornerDownRight, LockKeyhole } from 'lucide-react'
import type { ReactNode } from 'react'
import { withParts } from '../../../tenant/ruled-out'
import { findRestriction, listParts, type Restriction, type Section } from '../../../tenant/sections'
import type { BrandRules } from '../../../tenant/tenant'
import type { Design } from '../../model/design'
import { useEditor } from '../context'
import type { Translator } from '../labels/translate'
import { useLabels } from '../labels/use-labels'

export const whyUnavailable = (t: Translator, { lockedBy }: Restriction): string =>
  lockedBy ? t('plan.locked', { name: lockedBy }) : t('plan.unavailable')

export const listSections = (t: Translator, restrictions: Restriction[]): string =>
  t.list(
    restrictions.map(({ section }) => t(`section.${section}`)),
    'conjunction',
  )

const sets = (design: Design, section: Section, { schema }: BrandRules): boolean =>
  listParts(design, schema).some(({ sections }) => sections.includes(section))

function withoutSection(design: Design, section: Section, rules: BrandRules): Design {
  const others = listParts(design, rules.schema).filter(({ sections }) => !sections.includes(section))
  return withParts(design, others, rules)
}

/** The nearest ancestor that sets something in a section. */
export const inheritedFrom = ({ ancestors }: BrandRules, section: Section): string | undefined =>
  ancestors?.find((ancestor) => ancestor.sets.includes(section))?.name

/** The app's own link, where an upgrade would help. */
export function Upgrade({ restriction: { section, lockedBy } }: { restriction: Restriction }): ReactNode {
  const { upgrade } = useEditor()
  const link = !lockedBy && (typeof upgrade === 'function' ? upgrade(section) : upgrade)
  if (!link) return null
  return (
    <span className="shrink-0 text-[0.8125rem] font-medium text-link *:underline *:underline-offset-4">
      {link}
    </span>
  )
}

function Unavailable({ restriction }: { restriction: Restriction }): ReactNode {
  const t = useLabels()
  const { published, rules } = useEditor()
  const { section, lockedBy } = restriction
  const title = t(`section.${section}`)
  const from = !lockedBy && inheritedFrom(rules, section)
  return (
    <div
      role="group"
      aria-label={title}
      className="flex items-center gap-2.5 border-b px-4 py-3 last:border-0"
    >
      <span className="grid size-8 shrink-0 place-items-center rounded-md bg-muted text-muted-foreground">
        <LockKeyhole className="size-4" />
      </span>
      <div className="grid min-w-0 grow text-xs wrap-anywhere text-muted-foreground">
        <span className="text-sm font-medium text-foreground">{title}</span>
        <span>{whyUnavailable(t, restriction)}</span>
        {from && <span>{t('parent.inherited', { name: from })}</span>}
        {sets(published.design, section, rules) && <span>{t('plan.kept')}</span>}
        {section === 'domains' && published.domains.length > 0 && <span>{t('plan.domains')}</span>}
      </div>
      <Upgrade restriction={restriction} />
    </div>
  )
}

function Inheritance({ section, name }: { section: Section; name: string }): ReactNode {
  const t = useLabels()
  const { design, rules, store } = useEditor()
  const isOwn = sets(design, section, rules)
  return (
    <p className="-mb-2 flex items-center gap-1.5 px-4 pt-3 text-xs wrap-anywhere text-muted-foreground">
      <CornerDownRight className="size-3.5 shrink-0" />
      {isOwn ? t('parent.replaced') : t('parent.inherited', { name })}
      {isOwn && (
        <button
          type="button"
          aria-label={t('parent.resetSection', { name, section: t(`section.${section}`) })}
          onClick={() => store.edit((from, now) => withoutSection(from, section, now))}
          className="relative -my-1 ml-auto cursor-pointer py-1 font-medium text-link underline underline-offset-4"
        >
          {t('parent.reset', { name })}
        </button>
      )}
    </p>
  )
}

/** A section's controls, under a line that says whose values they show. Or why the tenant cannot have them. */
export function Gated({ section, children }: { section: Section; children: ReactNode }): ReactNode {
  const { rules, offers, isOperator } = useEditor()
  if (!offers(section)) return null
  const restriction = findRestriction(rules, section)
  if (restriction)
    return (
      <>
        <Unavailable restriction={restriction} />
        {section === 'domains' && isOperator && children}
      </>
    )
  const from = inheritedFrom(rules, section)
  return (
    <>
      {from && <Inheritance section={section} name={from} />}
      {children}
    </>
  )
}
