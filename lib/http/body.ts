import { ValidationError } from 'next-tincture'
import * as v from 'valibot'
import { HttpError } from './respond'

const MAX_BODY_BYTES = 256 * 1024
const JSON_LIMIT = { bytes: MAX_BODY_BYTES, message: `A body may be at most ${MAX_BODY_BYTES / 1024} KB.` }

export async function readBytes(
  { body, headers }: Request,
  limit = JSON_LIMIT,
): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = (): HttpError => new HttpError('too-large', limit.message)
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
    if (error instanceof HttpError) throw error
    throw new HttpError('bad-request', `The body is not JSON: ${(error as Error).message}`)
  }
}

/** A JSON body's fields. Throws a `ValidationError` with the path of each bad one. */
export async function readJsonFields<Entries extends v.ObjectEntries>(
  request: Request,
  entries: Entries,
): Promise<v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const result = v.safeParse(v.object(entries), await readJson(request))
  if (result.success) return result.output
  const issues = result.issues.map((issue) => ({ path: v.getDotPath(issue) ?? '', message: issue.message }))
  throw new ValidationError('request', issues)
}
