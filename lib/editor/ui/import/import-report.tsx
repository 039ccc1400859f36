import type { ImportReport } from 'next-tincture/formats'
import type { ReactNode } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { Alert } from '../../../../components/ui/alert'
import { Tabs } from '../../../../components/ui/tabs'
import { isColor } from './import-request'

const MAX_ROWS = 300

interface Row {
  group?: string
  name: string
  color?: string
  detail?: string
}

function Rows({ label, about, rows }: { label: string; about: string; rows: Row[] }): ReactNode {
  const shown = rows.slice(0, MAX_ROWS)
  return (
    <div className="grid grid-cols-1 gap-2">
      <p className="text-xs text-muted-foreground">{about}</p>
      <div
        role="region"
        aria-label={label}
        tabIndex={0}
        className="max-h-56 overflow-y-auto rounded-lg border text-xs"
      >
        {[...new Set(shown.map(({ group }) => group))].map((group = '') => (
          <div key={group}>
            {group && <h4 className="sticky top-0 bg-muted px-3 py-1.5 font-medium capitalize">{group}</h4>}
            <ul className="grid grid-cols-1 gap-x-6 px-3 py-1.5 font-mono sm:grid-cols-2">
              {shown
                .filter((row) => (row.group ?? '') === group)
                .map(({ name, color, detail }) => (
                  <li key={name} className="flex items-center gap-2 py-1">
                    <Swatch color={color} />
                    <span className={detail ? 'shrink-0' : 'wrap-anywhere'}>{name}</span>
                    <span title={detail} className="ml-auto truncate text-muted-foreground">
                      {detail}
                    </span>
                  </li>
                ))}
            </ul>
          </div>
        ))}
        {!rows.length && <p className="p-6 text-center text-muted-foreground">None.</p>}
        {rows.length > shown.length && (
          <p className="px-3 pb-3 text-muted-foreground">And {rows.length - shown.length} more.</p>
        )}
      </div>
    </div>
  )
}

export function Report({ report: { mapped, derived, ignored, notes } }: { report: ImportReport }): ReactNode {
  const parts: Record<string, [about: string, rows: Row[]]> = {
    Mapped: [
      'Tokens taken from the files, each with its source.',
      mapped.map(({ theme, token, from, value }) => ({
        group: theme,
        name: token,
        ...(isColor(value)
          ? { color: value, detail: from === token ? value : from }
          : { detail: String(value) }),
      })),
    ],
    Derived: [
      'Colours that the files lack. They are made to suit the rest, unless you give them a source.',
      derived.map(({ theme, token }) => ({ group: theme, name: token })),
    ],
    Ignored: [
      'What the files hold and the brand does not use.',
      ignored.map(({ path, color }) => ({ name: path, color })),
    ],
  }
  return (
    <>
      <Tabs
        label="Report"
        className="grid-cols-1 gap-2 max-sm:**:[[role=tab]]:px-2 max-sm:**:[[role=tab]]:text-xs"
        tabs={Object.entries(parts).map(([label, [about, rows]]) => ({
          label: `${label} ${rows.length}`,
          content: <Rows label={`${label} tokens`} about={about} rows={rows} />,
        }))}
      />
      {notes.length > 0 && (
        <Alert title="Notes">
          <ul className="grid gap-1 wrap-anywhere">
            {notes.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        </Alert>
      )}
    </>
  )
}
