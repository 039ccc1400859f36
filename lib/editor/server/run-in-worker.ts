import type { Worker } from 'node:worker_threads'
import { HttpError } from '../../http/respond'
import { isCloudflareWorkers } from '../../shared/runtime'
import { loadSharp } from './thread/load-sharp'
import type { TaskReply, TaskRequest, Tasks } from './worker'

/** Less than the minute that the browser waits, so that the refusal reaches it. */
const MAX_SECONDS = 45
const NEEDS_SHARP: (keyof Tasks)[] = ['readLogo', 'readImage']

const TOO_SLOW: TaskReply = {
  refusal: [
    'too-large',
    `This file takes over ${MAX_SECONDS} seconds to read. Try a smaller or simpler one.`,
    { code: 'too-slow', data: { seconds: MAX_SECONDS } },
  ],
}

let worker: Worker | undefined
/** Ends the task that is running. */
let settle: ((reply: TaskReply) => void) | undefined
let queue: Promise<unknown> = Promise.resolve()

function startWorker(spawn: () => Worker): Worker {
  const started = spawn()
  let error: unknown = new Error("The editor's worker thread stopped.")
  started.on('message', (reply: TaskReply) => worker === started && settle?.(reply))
  started.on('error', (cause) => (error = cause))
  started.on('exit', () => {
    if (worker !== started) return
    worker = undefined
    settle?.({ error })
  })
  started.unref()
  return started
}

/** Only ending the thread stops a task that never pauses. The next task starts a new one. */
function giveUp(): void {
  void worker?.terminate()
  worker = undefined
  settle?.(TOO_SLOW)
}

function runNow(request: TaskRequest, spawn: () => Worker): Promise<TaskReply> {
  return new Promise((resolve) => {
    worker ??= startWorker(spawn)
    worker.postMessage(request)
    const timer = setTimeout(giveUp, MAX_SECONDS * 1000)
    settle = (reply) => {
      clearTimeout(timer)
      settle = undefined
      resolve(reply)
    }
  })
}

/**
 * Runs one of worker.ts's tasks. They take turns, so that many uploads need no more memory than one, and a slow or
 * crashing file is the only one refused.
 */
export async function runInWorker<Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  if (isCloudflareWorkers())
    throw new HttpError(
      'not-found',
      "Reading a file takes a thread, which Cloudflare Workers lack. Run the editor's handler on Node.js.",
    )
  if (NEEDS_SHARP.includes(name)) await loadSharp()
  // In the package this module holds the worker's whole script, which a publish has no need to load.
  const { spawnWorker } = await import('./thread/spawn')
  const turn = queue.then(() => runNow({ name, input } as TaskRequest, spawnWorker))
  queue = Promise.allSettled([turn]).then(() => undefined)
  const reply = await turn
  if ('refusal' in reply) throw new HttpError(...reply.refusal)
  if ('error' in reply) throw reply.error
  return reply.result as Awaited<ReturnType<Tasks[Name]>>
}
