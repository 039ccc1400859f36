export type Queue = <Result>(key: string, work: () => Promise<Result>) => Promise<Result>

/** Runs the work for each key in turn. */
export function createQueue(): Queue {
  const last = new Map<string, Promise<unknown>>()
  return (key, work) => {
    const result = (last.get(key) ?? Promise.resolve()).then(work, work)
    last.set(key, result)
    return result.finally(() => last.get(key) === result && last.delete(key))
  }
}
