import { Fragment, type ReactNode, useState } from 'react'
import { Input } from '../../../../components/ui/field'
import { findRestriction, isExtraTheme, sectionsOfToken } from '../../../tenant/sections'
import { offeredThemes } from '../../../tokens/offered'
import { settableEntries } from '../../../tokens/optional'
import type { Token } from '../../../tokens/token'
import type { Design } from '../../model/design'
import { resetToken, setForAll, setForTheme, sourceOf } from '../../model/edits/tokens'
import { useEditor } from '../context'
import { SelectField, Section } from '../fields/section'
import { ValueRow } from '../fields/value-row'
import { FontWarnings } from '../fonts/font-warning'
import { useLabels } from '../labels/use-labels'
import { inheritedFrom, whyUnavailable } from '../plans/gated'

/** A token belongs to the first group that matches it. */
const GROUPS = [
  ['brand', /^(primary|secondary|accent|link)/],
  ['surfaces', /^(background|foreground|card|popover|muted)/],
  ['edges', /^(border|input|ring)/],
  ['status', /^(destructive|success|warning)/],
  ['charts', /^chart/],
  ['sidebar', /^sidebar/],
  ['shape', /^(radius|font|shadow|tracking|spacing)/],
  ['other', /./],
] as const
const groupOf = (name: string): string => GROUPS.find(([, pattern]) => pattern.test(name))![0]

/** An app's schema may have numbers and booleans. Text that is neither is left for the token to refuse. */
function readTyped({ type }: Token, text: string): unknown {
  if (type === 'boolean' && /^(true|false)$/.test(text)) return text === 'true'
  return (type === 'number' || type === 'fontWeight') && Number.isFinite(Number(text)) ? Number(text) : text
}

interface TokensPanelProps {
  theme: string
  onTheme(theme: string): void
}

export function TokensPanel({ theme, onTheme }: TokensPanelProps): ReactNode {
  const t = useLabels()
  const { design, resolvedBrand, rules, features } = useEditor()
  const [scope, setScope] = useState('theme')
  const [search, setSearch] = useState('')
  const { tokens } = resolvedBrand.themes[theme]!
  const inherited = { ...rules.base?.brand.tokens, ...rules.base?.brand.themes[theme]?.tokens }
  const rows = [...settableEntries(rules.schema)]
    // An image of the app's is typed here only where it cannot be uploaded.
    .filter(
      ([name, { token }]) => token.type !== 'url' || (!features.uploads && rules.schema.entries.has(name)),
    )
    .map(([name, { token }]) => {
      const source = sourceOf(design, name, theme)
      const coverage = sectionsOfToken(
        name,
        rules.schema,
        scope === 'theme' && isExtraTheme(theme) ? ['themes'] : [],
      )
      const restriction = findRestriction(rules, coverage)
      const isInherited = source === 'derived' && name in inherited && inherited[name] === tokens[name]
      const from = isInherited && inheritedFrom(rules, coverage.sections.at(-1)!)
      const note = restriction
        ? whyUnavailable(t, restriction)
        : from
          ? t('parent.inherited', { name: from })
          : t(`tokens.source.${source}`, { theme: t.theme(theme) })
      return { name, token, source, note, restriction, text: t.or(`token.${name}`, token.description ?? '') }
    })
    .filter(({ name, text, note }) =>
      `${name} ${text} ${note}`.toLowerCase().includes(search.trim().toLowerCase()),
    )

  function apply(from: Design, name: string, token: Token, text: string): Design {
    if (!text) return resetToken(from, name, theme)
    const value = readTyped(token, text) as string
    return scope === 'all' ? setForAll(from, name, value) : setForTheme(from, name, value, theme)
  }

  return (
    <>
      <div className="grid grid-cols-2 gap-3 border-b p-4 pt-3">
        <SelectField
          label={t('tokens.theme')}
          options={Object.keys(offeredThemes(resolvedBrand)).map((name) => [name, t.theme(name)])}
          value={theme}
          onChange={onTheme}
        />
        <SelectField
          label={t('tokens.scope')}
          options={[
            ['theme', t('tokens.scopeTheme')],
            ['all', t('tokens.scopeAll')],
          ]}
          value={scope}
          onChange={setScope}
        />
        <Input
          type="search"
          aria-label={t('tokens.find')}
          placeholder={t('tokens.findHint')}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          className="col-span-2"
        />
      </div>
      {GROUPS.map(([group]) => {
        const members = rows.filter(({ name }) => groupOf(name) === group)
        return (
          members.length > 0 && (
            <Section key={group} title={t(`tokens.group.${group}`)}>
              {members.map(({ name, token, text, note, source, restriction }) => (
                <Fragment key={`${theme} ${name}`}>
                  <ValueRow
                    label={name}
                    title={text}
                    note={note}
                    isSet={source !== 'derived'}
                    disabled={!!restriction}
                    value={tokens[name] === undefined ? '' : String(token.fromCss(tokens[name]))}
                    placeholder={t('value.auto')}
                    color={token.type === 'color' ? tokens[name] : undefined}
                    apply={(from, typed) => apply(from, name, token, typed)}
                  />
                  {token.type === 'fontFamily' && <FontWarnings token={name} theme={theme} />}
                </Fragment>
              ))}
            </Section>
          )
        )
      })}
      {!rows.length && <p className="p-6 text-center text-sm text-muted-foreground">{t('tokens.none')}</p>}
    </>
  )
}
