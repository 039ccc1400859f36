import { Readable } from 'node:stream'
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
