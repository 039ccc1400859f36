/** The longest that a long job works before it lets other requests run, and how long they then get. */
const TURN_MS = 2
const PAUSE_MS = 3

/**
 * Maps a list with pauses, so that one tenant's large brand holds up no other tenant's page. A pause is a timer, since
 * a page takes many turns of the event loop. A short list is done without one.
 */
export async function mapInTurns<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Result | Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  let since = performance.now()
  for (const item of items) {
    if (performance.now() - since > TURN_MS) {
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
      since = performance.now()
    }
    results.push(await work(item))
  }
  return results
}
