import { readLiteral } from '../../recolor/literal'
import { quote } from '../../shared/text'
import { cleanColor } from '../../tokens/clean-color'
import { type Command, onlyArgument, printable, UsageError } from '../command'
import { formatChanges } from './format'
import { planEdits } from './plan'
import { readProject } from './project'
import { summarize } from './summary'
import { formatDiff, ManualStep, saveChanges } from './workspace'

function readAccent(given: string | undefined): string | undefined {
  if (given === undefined) return
  const literal = readLiteral(cleanColor(given))
  if (literal?.alpha === 1) return literal.hex
  throw new UsageError(`--accent is ${quote(given)}, which is not an opaque colour such as '#4f46e5'.`)
}

export const init: Command = {
  usage: 'init [FOLDER] [--write] [--static [--tenants]] [--accent COLOUR]',
  summary: 'Add Tincture to a Next.js App Router project, which keeps its look and its routes',
  details: `Without --write, it changes nothing and prints the edits as a diff. It installs nothing.
  --write    Make every edit, or none
  --static   No middleware, so that pages stay prerendered, with one brand
  --tenants  With --static, a brand for each host, in a linked stylesheet
  --accent   The colour of the app's main button, where the one that is found is wrong
It exits with 1 if something must first be done by hand.`,
  flags: {
    write: { type: 'boolean' },
    static: { type: 'boolean' },
    tenants: { type: 'boolean' },
    accent: { type: 'string' },
  },
  async run({ args, has, text, stdout, stderr }) {
    const folder = args.length ? onlyArgument(args, 'FOLDER') : '.'
    const accent = readAccent(text('accent'))
    try {
      const project = readProject(folder)
      const plan = await planEdits(project, { isStatic: has('static'), hasTenants: has('tenants'), accent })
      const changes = await formatChanges(project, project.workspace.changes())

      if (has('write')) {
        saveChanges(folder, changes)
      } else {
        // A pipe gets the files' own tabs and line ends, without which the diff would not apply.
        const diff = formatDiff(changes)
        stdout.write(stdout.isTTY ? printable(diff.replaceAll('\r', '').replaceAll('\t', '  ')) : diff)
      }
      // Only the diff may go down a pipe, where advice would be swallowed.
      const summary = printable(summarize(project, plan, changes, has('write')))
      ;(has('write') ? stdout : stderr).write(summary)
    } catch (error) {
      if (!(error instanceof ManualStep)) throw error
      stderr.write(
        printable(`Nothing was changed. Do this by hand, then run the command again:\n\n${error.message}\n`),
      )
      return 1
    }
  },
}
