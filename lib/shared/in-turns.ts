/** The longest that a long job works before it lets other requests run, and how long they then get. */
const TURN_MS = 1
const PAUSE_MS = 3

/** A timer, since a page takes many turns of the event loop. */
export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, PAUSE_MS))

/** Maps a list with pauses, so that one tenant's large brand holds up no other tenant's page. A short list has none. */
export async function mapInTurns<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Result | Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  let since = performance.now()
  for (const item of items) {
    results.push(await work(item))
    if (performance.now() - since < TURN_MS) continue
    await pause()
    since = performance.now()
  }
  return results
}
