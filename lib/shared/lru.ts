export interface Lru<Value> {
  get(key: string): Value | undefined
  set(key: string, value: Value, weight?: number): void
  delete(key: string): void
  clear(): void
  entries(): [string, Value][]
}

/** A map that drops its least recently used entries once their weights pass `capacity`. */
export function createLru<Value>(capacity: number): Lru<Value> {
  const slots = new Map<string, { value: Value; weight: number }>()
  let load = 0

  function remove(key: string): void {
    load -= slots.get(key)?.weight ?? 0
    slots.delete(key)
  }

  return {
    get(key) {
      const slot = slots.get(key)
      if (!slot) return
      slots.delete(key)
      slots.set(key, slot)
      return slot.value
    },
    set(key, value, weight = 1) {
      remove(key)
      slots.set(key, { value, weight })
      load += weight
      for (const oldest of slots.keys()) {
        if (load <= capacity || oldest === key) break
        remove(oldest)
      }
    },
    delete: remove,
    clear() {
      slots.clear()
      load = 0
    },
    entries: () => [...slots].map(([key, { value }]) => [key, value]),
  }
}
