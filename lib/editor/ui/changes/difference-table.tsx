import type { ReactNode } from 'react'
import { cn } from '../../../../components/ui/cn'
import type { Difference } from '../../model/changes/differences'
import { subjectOf } from '../../model/changes/summary'
import { useLabels } from '../labels/use-labels'
import { DifferenceValue } from './difference-value'
import { describeSubject } from './wording'

interface DifferenceTableProps {
  title: string
  columns: [before: string, after: string]
  /** A row without a heading says in words what it is about. */
  rows: (Difference & { heading?: string })[]
  className?: string
}

export function DifferenceTable({ title, columns, rows, className }: DifferenceTableProps): ReactNode {
  const t = useLabels()
  if (!rows.length) return null
  return (
    <table aria-label={title} className={cn('w-full table-fixed text-left text-sm', className)}>
      <thead className="text-muted-foreground">
        <tr className="*:py-2 *:pr-3 *:font-medium">
          {[title, ...columns].map((text, index) => (
            <th key={index}>{text}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ heading, path, before, after }) => (
          <tr key={path.join()} className="border-t *:py-2 *:pr-3">
            <th className={cn('font-medium wrap-anywhere', !heading && 'first-letter:uppercase')}>
              {heading ?? describeSubject(t, subjectOf({ path }))}
            </th>
            <td>
              <DifferenceValue path={path} value={before} />
            </td>
            <td>
              <DifferenceValue path={path} value={after} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

/** For a dialog, where a long table must leave the buttons in view. */
export function ScrollingDifferences(props: DifferenceTableProps): ReactNode {
  if (!props.rows.length) return null
  return (
    <div
      role="group"
      aria-label={props.title}
      tabIndex={0}
      className={cn('max-h-56 overflow-y-auto', props.className)}
    >
      <DifferenceTable {...props} className="text-[0.8125rem]" />
    </div>
  )
}
