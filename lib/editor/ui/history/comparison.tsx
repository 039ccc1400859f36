import { type ReactNode, useState } from 'react'
import { offeredThemes } from '../../../tokens/offered'
import { listDifferences } from '../../model/changes/differences'
import { derivedDifferences } from '../../model/changes/summary'
import type { EditorRevision } from '../../model/protocol'
import { DifferenceTable } from '../changes/difference-table'
import { useEditor } from '../context'
import { OptionSelect } from '../fields/section'
import { useLabels } from '../labels/use-labels'
import { Preview } from '../preview/preview'

interface Side {
  title: string
  revision: EditorRevision
}

function Pane({ title, revision: { design, resolvedBrand }, theme }: Side & { theme: string }): ReactNode {
  const t = useLabels()
  return (
    <figure className="grid min-w-0 grid-cols-1 grid-rows-[auto_1fr] gap-2">
      <figcaption className="text-sm font-medium">{title}</figcaption>
      {offeredThemes(resolvedBrand)[theme] ? (
        <Preview
          design={design}
          resolvedBrand={resolvedBrand}
          theme={theme}
          label={t('history.picture', { title, theme: t.theme(theme) })}
          className="h-96 @max-4xl:[zoom:0.7] @max-xl:[zoom:0.5]"
        />
      ) : (
        <p className="grid place-items-center rounded-xl border border-dashed p-6 text-sm text-muted-foreground">
          {t('history.noTheme', { theme: t.theme(theme) })}
        </p>
      )}
    </figure>
  )
}

// Without a background of its own, contrast checkers judge a table against the clipped part of the pictures above.
const TABLE = 'relative bg-background'

/** Two revisions as pictures of one theme, and as tables of what differs. */
export function Comparison({ sides, action }: { sides: [Side, Side]; action: ReactNode }): ReactNode {
  const t = useLabels()
  const { rules } = useEditor()
  const [chosen, setChosen] = useState('light')
  const themes = [
    ...new Set(sides.flatMap(({ revision }) => Object.keys(offeredThemes(revision.resolvedBrand)))),
  ]
  const theme = themes.includes(chosen) ? chosen : themes[0]!
  const changes = listDifferences(sides[0].revision.design, sides[1].revision.design, rules.base)
  const columns: [string, string] = [sides[0].title, sides[1].title]
  const tokens = derivedDifferences(sides[0].revision, sides[1].revision, theme).map((one) => ({
    ...one,
    heading: one.path.at(-1),
  }))
  return (
    <div role="group" aria-label={t('history.comparison')} className="grid min-w-0 grid-cols-1 gap-5">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <OptionSelect
          aria-label={t('history.theme')}
          options={themes.map((name) => [name, t.theme(name)])}
          value={theme}
          onChange={setChosen}
          className="w-32"
        />
        {action}
      </div>
      <div className="grid grid-cols-2 gap-4">
        {sides.map((side, index) => (
          <Pane key={index} {...side} theme={theme} />
        ))}
      </div>
      <DifferenceTable title={t('history.changes')} columns={columns} rows={changes} className={TABLE} />
      <DifferenceTable
        title={t('history.tokens', { theme: t.theme(theme) })}
        columns={columns}
        rows={tokens}
        className={TABLE}
      />
      {!changes.length && !tokens.length && (
        <p className="text-sm text-muted-foreground">{t('history.same')}</p>
      )}
    </div>
  )
}
