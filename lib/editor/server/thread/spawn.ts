import { Worker } from 'node:worker_threads'

/** The package's build replaces this file. See scripts/package/inline-worker.ts. */
export function spawnWorker(): Worker {
  return new Worker(new URL('../worker.ts', import.meta.url))
}
