import { exportBrand, type ExportFormat, WRITERS } from '../formats/export'
import { type Command, onlyArgument, printable, UsageError } from './command'
import { readBrandArgument } from './input'

export const BRAND_HELP =
  "BRAND is a brand or tenant as JSON, a file that import reads, - for standard input, or a colour ('#e11d48')."

export const exportCommand: Command = {
  usage: `export BRAND --format ${Object.keys(WRITERS).join('|')} [--name NAME]`,
  summary: 'Write a brand in another format',
  details: `${BRAND_HELP}

  css        Plain CSS for every theme
  tailwind   A Tailwind v4 stylesheet
  shadcn     A shadcn registry item, called NAME
  dtcg       W3C design tokens, 2025.10
  email      JSON: hex values for inline styles, and the <head> markup and classes for dark mode`,
  flags: { format: { type: 'string', short: 'f' }, name: { type: 'string' } },
  async run(invocation) {
    const { args, text, stdout, stderr } = invocation
    const format = text('format') ?? ''
    if (!Object.hasOwn(WRITERS, format))
      throw new UsageError(`--format takes one of ${Object.keys(WRITERS).join(', ')}.`)
    const brand = await readBrandArgument(onlyArgument(args, 'BRAND'), invocation)
    const file = exportBrand(brand, format as ExportFormat, { name: text('name') })
    stdout.write(file)
    const notes: string[] = format === 'email' ? JSON.parse(file).notes : []
    for (const note of notes) stderr.write(printable(`Note: ${note}\n`))
  },
}
