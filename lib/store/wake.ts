// A serverless host freezes an instance between requests, timers and all, for seconds or for hours.
import { setTimeout as sleep } from 'node:timers/promises'
import { runInNewContext } from 'node:vm'

const TICK_MS = 500
/** A longer gap between two ticks was a suspension. */
const MAX_GAP_MS = 2000
/** If the database is slower than this, visitors get the last known brand, as in an outage. */
const MAX_WAIT_MS = 1400

/** Runs `work` when the process is found to have been suspended. Until that is done, `pending` gives a promise for it. */
export function onWake(work: () => Promise<unknown>): {
  pending(): Promise<unknown> | undefined
  stop(): void
} {
  // A virtual machine's monotonic clock may stop with it. Next patches this context's Date, and fails a prerender that reads it.
  const now: () => number = runInNewContext('Date.now')
  let lastTick = now()
  let waiting: Promise<unknown> | undefined

  function pending(): Promise<unknown> | undefined {
    const gap = now() - lastTick
    lastTick += gap
    if (gap <= MAX_GAP_MS) return waiting
    const done: Promise<unknown> = Promise.race([
      work().catch(() => {}),
      sleep(MAX_WAIT_MS, undefined, { ref: false }),
    ]).then(() => waiting === done && (waiting = undefined))
    return (waiting = done)
  }

  const timer = setInterval(pending, TICK_MS).unref()
  return { pending, stop: () => clearInterval(timer) }
}
