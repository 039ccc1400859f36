/** Puts `text` in place of the characters from `start` up to `end`. */
export interface Edit {
  start: number
  end: number
  text: string
}

export interface ProjectFile {
  /** From the project's folder, with forward slashes. */
  path: string
  text: string
}

/** What a user is to do to one file: edits where its shape is known, and notes for the rest. */
export interface Advice {
  edits: Edit[]
  notes: string[]
}

interface Row {
  mark: ' ' | '-' | '+'
  line: string
}

const CONTEXT = 2

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text })

const linesOf = (text: string): string[] => text.match(/.*\r?\n|.+$/g) ?? []
const rowsOf = (mark: Row['mark'], lines: string[]): Row[] => lines.map((line) => ({ mark, line }))

function changedRows(before: string[], after: string[]): Row[] {
  const head: string[] = []
  const tail: string[] = []
  while (before.length && before[0] === after[0]) head.push((before.shift(), after.shift()!))
  while (before.length && before.at(-1) === after.at(-1)) tail.unshift((before.pop(), after.pop()!))
  return [...rowsOf(' ', head), ...rowsOf('-', before), ...rowsOf('+', after), ...rowsOf(' ', tail)]
}

/** Every line of the file, marked. Edits are widened to whole lines, and joined where they share one. */
function markLines(text: string, edits: Edit[]): Row[] {
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const pending = edits.toSorted((a, b) => a.start - b.start)
  const rows: Row[][] = []
  let done = 0
  while (pending.length) {
    const from = text.slice(0, pending[0]!.start).lastIndexOf('\n') + 1
    let [position, to, after] = [from, from, '']
    do {
      const edit = pending.shift()!
      after += text.slice(position, edit.start) + edit.text.replace(/\r?\n/g, newline)
      position = edit.end
      to = text.indexOf('\n', position) + 1 || text.length
    } while (pending.length && (pending[0]!.start < to || to === text.length))
    rows.push(
      rowsOf(' ', linesOf(text.slice(done, from))),
      changedRows(linesOf(text.slice(from, to)), linesOf(after + text.slice(position, to))),
    )
    done = to
  }
  return [...rows.flat(), ...rowsOf(' ', linesOf(text.slice(done)))]
}

/** The edits as a unified diff, which people can read and `git apply` can take. */
export function diffOf({ path, text }: ProjectFile, edits: Edit[]): string {
  const rows = markLines(text, edits)
  const hunks: { oldLine: number; newLine: number; rows: Row[] }[] = []
  let [oldLine, newLine, lastShown] = [1, 1, -2]
  rows.forEach((row, index) => {
    if (rows.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some(({ mark }) => mark !== ' ')) {
      if (lastShown < index - 1) hunks.push({ oldLine, newLine, rows: [] })
      hunks.at(-1)!.rows.push(row)
      lastShown = index
    }
    if (row.mark !== '+') oldLine++
    if (row.mark !== '-') newLine++
  })
  const body = hunks.flatMap(({ oldLine, newLine, rows }) => {
    const without = (left: string): number => rows.filter(({ mark }) => mark !== left).length
    return [
      `@@ -${oldLine},${without('+')} +${newLine},${without('-')} @@\n`,
      ...rows.map(
        ({ mark, line }) => mark + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'),
      ),
    ]
  })
  return `--- a/${path}\n+++ b/${path}\n${body.join('')}`
}
