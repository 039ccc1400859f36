import { parseArgs } from 'node:util'
import { messageOf } from '../shared/errors'
import { getOwn } from '../shared/objects'
import { didYouMean } from '../shared/text'
import { check } from './check'
import { type Command, printable, table, type Terminal, UsageError } from './command'
import { exportCommand } from './export'
import { importCommand } from './import'
import { init } from './init/command'
import { palette } from './palette'
import { backup, restore, tenants } from './tenants/command'

const COMMANDS: Record<string, Command> = {
  init,
  palette,
  import: importCommand,
  export: exportCommand,
  check,
  tenants,
  backup,
  restore,
}

const HELP = `Usage: tincture COMMAND [--help]
       tincture --version

${table(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}
Exit codes: 0 for success, 1 for a failing check, 2 for an error.
`

function parse(command: Command, args: string[]): ReturnType<typeof parseArgs> {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: { ...command.flags, help: { type: 'boolean', short: 'h' } },
    })
  } catch (error) {
    throw new UsageError(messageOf(error).split('. To specify')[0]!)
  }
}

/** Runs the command line and returns its exit code. */
export async function main([name = '', ...rest]: string[], terminal: Terminal): Promise<number> {
  const { stdout, stderr, env } = terminal
  const command = getOwn(COMMANDS, name)
  if (['--help', '-h', 'help'].includes(name)) {
    stdout.write(HELP)
    return 0
  }
  try {
    if (!command)
      throw new UsageError(
        name ? `Unknown command "${name}".${didYouMean(name, Object.keys(COMMANDS))}` : 'Missing COMMAND.',
      )
    const { values, positionals } = parse(command, rest)
    if (values.help) {
      stdout.write(`Usage: tincture ${command.usage}\n\n${command.summary}.\n${command.details ?? ''}\n`)
      return 0
    }
    const code = await command.run({
      stdout,
      stderr,
      env,
      stdin: { [Symbol.asyncIterator]: () => terminal.stdin[Symbol.asyncIterator]() },
      args: positionals,
      text: (flag) => values[flag] as string | undefined,
      list: (flag) => (values[flag] ?? []) as string[],
      has: (flag) => !!values[flag],
    })
    return code ?? 0
  } catch (error) {
    stderr.write(`${printable(messageOf(error))}\n`)
    if (error instanceof UsageError) stderr.write(command ? `Usage: tincture ${command.usage}\n` : HELP)
    return 2
  }
}
