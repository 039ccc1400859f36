import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { Readable } from 'node:stream'
import { onTestFinished } from 'vitest'
import { main } from '../cli/main'

export async function tincture(args, { input = '', isTTY = false, env = {} } = {}) {
  const result = { out: '', err: '' }
  const output = (key) => ({ isTTY, write: (text, done) => ((result[key] += text), done?.()) })
  const code = await main(args, {
    stdout: output('out'),
    stderr: output('err'),
    stdin: Readable.from([input]),
    env,
  })
  return { ...result, code }
}

/** A folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tincture-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}
