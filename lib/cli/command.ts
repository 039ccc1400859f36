import type { ParseArgsConfig } from 'node:util'
import { NamedError } from '../shared/errors'

export interface Output {
  write(text: string, done?: () => void): unknown
  isTTY?: boolean
  fd?: number
}

/** The parts of `process` that commands use. */
export interface Terminal {
  stdout: Output
  stderr: Output
  stdin: AsyncIterable<Buffer | string>
  env: Record<string, string | undefined>
}

export interface Invocation extends Terminal {
  args: string[]
  /** A flag's value, its values if it may repeat, or whether it was given. */
  text(flag: string): string | undefined
  list(flag: string): string[]
  has(flag: string): boolean
}

export interface Command {
  usage: string
  summary: string
  /** The rest of `--help`. */
  details?: string
  flags?: ParseArgsConfig['options']
  /** Returns the exit code, or nothing for 0. */
  run(invocation: Invocation): Promise<number | void>
}

/** The command line itself is wrong, so the usage is shown with the message. */
export class UsageError extends NamedError {
  static override readonly id = 'UsageError'
}

export function onlyArgument(args: string[], name: string): string {
  if (args.length === 1) return args[0]!
  throw new UsageError(args.length ? `Expected one ${name}, not ${args.length}.` : `Missing ${name}.`)
}

/** Text from a file must not be able to send the terminal commands, or to reverse the rest of a line. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu

export function printJson(output: Output, value: unknown): void {
  const escape = (found: string): string => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`
  output.write(`${JSON.stringify(value, null, 2).replace(UNPRINTABLE, escape)}\n`)
}

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd')
}

export function table(rows: string[][]): string {
  const widths =
    rows[0]?.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]!.length), 0)) ?? []
  return printable(
    rows
      .map(
        (row) =>
          `  ${row
            .map((cell, column) => cell.padEnd(widths[column]!))
            .join('  ')
            .trimEnd()}\n`,
      )
      .join(''),
  )
}
