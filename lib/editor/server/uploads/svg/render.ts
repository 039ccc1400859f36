import { execFile } from 'node:child_process'
import { tooLarge, invalidFile } from '../errors'

/** The longer side of the PNG, which is that of the largest icon. */
export const RENDER_SIZE = 512
const MAX_SECONDS = 10
const CANNOT_DRAW = 3
const DRAW = `
  const sharp = require('sharp')
  process.stdin.toArray()
    .then((chunks) => sharp(Buffer.concat(chunks)).resize(${RENDER_SIZE}, ${RENDER_SIZE}, { fit: 'inside' }).png().toBuffer())
    .then((png) => process.stdout.write(png), () => process.exit(${CANNOT_DRAW}))
`

/** A sanitised SVG as a PNG. A small file's filters can take hours, and only a process of its own can be stopped. */
export function renderSvg(svg: string | Uint8Array, seconds = MAX_SECONDS): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = {
      encoding: 'buffer',
      timeout: seconds * 1000,
      killSignal: 'SIGKILL',
      maxBuffer: 8e6,
    } as const
    const { stdin } = execFile(process.execPath, ['-e', DRAW], options, (error, png) => {
      if (!error) resolve(png)
      else if (error.signal)
        reject(tooLarge('The SVG takes too much work to draw. Simplify its filters, or upload a PNG.'))
      else
        reject(
          error.code === CANNOT_DRAW
            ? invalidFile('The SVG cannot be drawn. Export it again, or upload a PNG.')
            : error,
        )
    })
    // If the process ends early, the callback says why.
    stdin!.on('error', () => {}).end(svg)
  })
}
