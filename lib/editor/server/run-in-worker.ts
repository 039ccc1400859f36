import { Worker } from 'node:worker_threads'
import { HttpError } from '../../http/respond'
import type { TaskReply, Tasks } from './worker'
// sharp needs the main thread to load it first, or a worker's exit unloads libraries that are still in use.
import 'sharp'

const waiting = new Map<number, (reply: TaskReply) => void>()
let worker: Worker | undefined
let lastId = 0

function startWorker(): Worker {
  const started = new Worker(new URL('./worker.ts', import.meta.url))
  let error: unknown = new Error("The editor's worker thread stopped.")
  started.on('message', (reply: TaskReply) => waiting.get(reply.id)?.(reply))
  started.on('error', (cause) => (error = cause))
  started.on('exit', () => {
    worker = undefined
    for (const [id, settle] of waiting) settle({ id, error })
  })
  started.unref()
  return started
}

/** Runs one of worker.ts's tasks. All share one thread, so however many uploads arrive, they keep one core busy. */
export async function runInWorker<Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const id = ++lastId
  const reply = await new Promise<TaskReply>((resolve) => {
    worker ??= startWorker()
    worker.postMessage({ id, name, input })
    waiting.set(id, resolve)
  })
  waiting.delete(id)
  if ('refusal' in reply) throw new HttpError(...reply.refusal)
  if ('error' in reply) throw reply.error
  return reply.result as Awaited<ReturnType<Tasks[Name]>>
}
