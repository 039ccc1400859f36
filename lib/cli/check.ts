import { checkContrast } from '../brand/contrast'
import { type Command, onlyArgument, printJson, table } from './command'
import { BRAND_HELP } from './export'
import { readBrandArgument } from './input'

export const check: Command = {
  usage: 'check BRAND [--json]',
  summary: "Check a brand's contrast; exit 1 if a pair fails",
  details: BRAND_HELP,
  flags: { json: { type: 'boolean' } },
  async run(invocation) {
    const { args, has, stdout } = invocation
    const results = checkContrast(await readBrandArgument(onlyArgument(args, 'BRAND'), invocation))
    const failing = results.filter(({ passes }) => !passes)
    const rows = failing.map(({ theme, foreground, background, ratio, required, suggestion }) => [
      theme,
      `${foreground} on ${background}`,
      `${ratio.toFixed(2)}:1, needs ${required}:1`,
      suggestion ? `nearest passing: ${suggestion}` : `change ${background}`,
    ])
    if (has('json')) printJson(stdout, results)
    else if (failing.length)
      stdout.write(`${failing.length} of ${results.length} pairs fail:\n${table(rows)}`)
    else stdout.write(`All ${results.length} pairs pass.\n`)
    return failing.length ? 1 : 0
  },
}
