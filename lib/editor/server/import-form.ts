import type { ImportOptions, ThemeFile } from 'next-tincture/formats'
import * as v from 'valibot'
import { readBytes } from '../../http/body'
import { HttpError } from '../../http/respond'
import { IMPORT_LIMIT } from '../model/limits'

export interface ImportForm {
  files: ThemeFile[]
  options: ImportOptions
}

const MAX_FILES = 100

const name = v.pipe(v.string(), v.maxLength(500))
// Strict, so that nothing but these reaches the importer.
const OPTIONS = v.pipe(
  v.string(),
  v.parseJson(),
  v.strictObject({
    map: v.optional(v.pipe(v.record(name, name), v.maxEntries(200))),
    select: v.optional(v.pipe(v.array(name), v.maxLength(32))),
    light: v.optional(name),
    dark: v.optional(name),
  }),
)

/** A multipart form with a `file` field for each file, and `options` as JSON. */
export async function readImportForm(request: Request): Promise<ImportForm> {
  const headers = { 'content-type': request.headers.get('content-type') ?? '' }
  const form = await new Response(await readBytes(request, IMPORT_LIMIT), { headers })
    .formData()
    .catch(() => {
      throw new HttpError('bad-request', 'Send multipart form data, with each file in a field named "file".')
    })
  const options = v.safeParse(OPTIONS, form.get('options') ?? '{}')
  if (!options.success)
    throw new HttpError('invalid', `The options cannot be used. ${options.issues[0].message}`)

  const entries = form.getAll('file')
  if (entries.length > MAX_FILES)
    throw new HttpError('too-large', `Import at most ${MAX_FILES} files at a time.`)
  const files = entries.map(async (entry) =>
    typeof entry === 'string'
      ? { name: 'Pasted text', content: entry }
      : { name: entry.name, content: new Uint8Array(await entry.arrayBuffer()) },
  )
  return { files: await Promise.all(files), options: options.output }
}
