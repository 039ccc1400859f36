// Runs on a thread of its own. Cleaning an SVG or importing a theme can take seconds with no pause, which on the
// server's thread would hold up every visitor.
import { parentPort } from 'node:worker_threads'
import type { Brand } from 'next-tincture'
import { importBrand, ImportError, type ImportReport } from 'next-tincture/formats'
import { HttpError } from '../../http/respond'
import type { RulesJson } from '../model/protocol'
import { readRules } from '../model/rules'
import type { ImportForm } from './import-form'
import { readFont } from './uploads/font/read'

function importFiles({ files, options, rules }: ImportForm & { rules: RulesJson }): {
  brand: Brand
  report: ImportReport
} {
  try {
    return importBrand(files, { ...options, schema: readRules(rules).schema })
  } catch (error) {
    if (!(error instanceof ImportError)) throw error
    const { code, data, location, candidates, alternatives } = error
    throw new HttpError('invalid', error.message, { code, data, location, candidates, alternatives })
  }
}

const TASKS = {
  importFiles,
  readFont: ({ upload, name }: { upload: Uint8Array; name: string }) => readFont(Buffer.from(upload), name),
  // Loaded late, so that the other tasks work without sharp.
  readLogo: async (upload: Uint8Array) => (await import('./uploads/logo')).readLogo(Buffer.from(upload)),
  readImage: async (upload: Uint8Array) => (await import('./uploads/image')).readImage(Buffer.from(upload)),
}

export type Tasks = typeof TASKS
export type TaskRequest = { name: keyof Tasks; input: never }
export type TaskReply =
  { result: unknown } | { refusal: ConstructorParameters<typeof HttpError> } | { error: unknown }

async function run({ name, input }: TaskRequest): Promise<TaskReply> {
  try {
    return { result: await TASKS[name](input) }
  } catch (error) {
    // An error loses its class and its own fields between threads.
    return error instanceof HttpError ? { refusal: [error.code, error.message, error.details] } : { error }
  }
}

parentPort!.on('message', async (request: TaskRequest) => parentPort!.postMessage(await run(request)))
