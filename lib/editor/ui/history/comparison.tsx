import type { Revision } from 'next-tincture/store'
import type { ReactNode } from 'react'
import { Swatch } from '../../../../components/ui/admin/swatch'
import { brandDifferences, type Difference, tokenDifferences } from '../../model/differences'
import { Preview } from '../preview/preview'

interface Side {
  title: string
  revision: Revision
}

function Pane({ title, revision: { resolved }, theme: name }: Side & { theme: string }): ReactNode {
  const { themes, logo, fonts } = resolved.brand
  const theme = themes[name]
  return (
    <figure className="grid min-w-0 grid-rows-[auto_1fr] gap-2">
      <figcaption className="text-sm font-medium">{title}</figcaption>
      {theme ? (
        <Preview
          name={resolved.name}
          theme={theme}
          logo={logo?.[theme.scheme] ?? logo?.light}
          fonts={fonts}
          className="h-96"
        />
      ) : (
        <p className="grid place-items-center rounded-xl border border-dashed p-6 text-sm text-muted-foreground">
          It has no {name} theme.
        </p>
      )}
    </figure>
  )
}

function Value({ kind, value }: { kind: Difference['kind']; value?: string }): ReactNode {
  if (value === undefined) return <span className="text-muted-foreground">None</span>
  if (kind === 'image')
    return <img src={value} alt="Logo" className="h-9 max-w-full rounded-md bg-neutral-400 p-1" />
  return (
    <span className="flex items-center gap-2 font-mono text-xs wrap-anywhere">
      {kind === 'color' && <Swatch color={value} />}
      {value}
    </span>
  )
}

/** One theme of two revisions, as pictures and as a table of what differs. */
export function Comparison({ sides, theme }: { sides: [Side, Side]; theme: string }): ReactNode {
  const [before, after] = [sides[0].revision.resolved, sides[1].revision.resolved]
  const differences = [...brandDifferences(before, after), ...tokenDifferences(before, after, theme)]
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        {sides.map((side) => (
          <Pane key={side.title} {...side} theme={theme} />
        ))}
      </div>
      {differences.length ? (
        <table
          aria-label="Differences"
          className="relative w-full table-fixed bg-background text-left text-sm"
        >
          <thead className="text-muted-foreground">
            <tr className="*:py-2 *:pr-3 *:font-medium">
              <th>What differs</th>
              {sides.map(({ title }) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {differences.map(({ label, kind, before, after }) => (
              <tr key={label} className="border-t *:py-2 *:pr-3">
                <th className="font-medium">{label}</th>
                <td>
                  <Value kind={kind} value={before} />
                </td>
                <td>
                  <Value kind={kind} value={after} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <p className="text-sm text-muted-foreground">The two look the same in this theme.</p>
      )}
    </>
  )
}
