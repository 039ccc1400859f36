import { MAX_BODY_BYTES } from './limits'
import { Refusal } from './respond'

const JSON_LIMIT = { bytes: MAX_BODY_BYTES, refusal: `A body may be at most ${MAX_BODY_BYTES / 1024} KB.` }

export async function readBytes(
  { body, headers }: Request,
  limit = JSON_LIMIT,
): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = (): Refusal => new Refusal('too-large', limit.refusal)
  if (Number(headers.get('content-length')) > limit.bytes) throw tooLarge()
  const chunks: Uint8Array[] = []
  let size = 0
  // Cancelling would close the socket before the client has read the refusal.
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length
    if (size > limit.bytes) break
    chunks.push(chunk)
  }
  if (size <= limit.bytes) return Buffer.concat(chunks)
  // Some clients read nothing until they have sent everything.
  body?.pipeTo(new WritableStream()).catch(() => {})
  throw tooLarge()
}

export async function readJson(request: Request): Promise<unknown> {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(await readBytes(request)))
  } catch (error) {
    if (error instanceof Refusal) throw error
    throw new Refusal('bad-request', `The body is not JSON: ${(error as Error).message}`)
  }
}
