import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = resolve(fileURLToPath(import.meta.url), '../../..')
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP']

process.env.NEXT_TELEMETRY_DISABLED ??= '1'

/** Runs a command in the project. Stopping this process stops the command, and its failure ends this process. */
export async function run(command, args, options = {}) {
  const child = spawn(command, args, { cwd: root, stdio: 'inherit', ...options })
  let stopped = false
  const forward = (signal) => {
    stopped = true
    child.kill(signal)
  }
  for (const signal of SIGNALS) process.on(signal, forward)
  const code = await new Promise((resolve, reject) => child.once('error', reject).once('exit', resolve))
  for (const signal of SIGNALS) process.off(signal, forward)
  if (code !== 0 || stopped) process.exit(code ?? 1)
}

/** The script behind an installed package's command. Run with Node, it needs no shell on any platform. */
export function binOf(name, command = name) {
  const folder = join(root, 'node_modules', name)
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return join(folder, typeof bin === 'string' ? bin : bin[command])
}

export function runNode(script, args, options) {
  return run(process.execPath, [script, ...args], options)
}
