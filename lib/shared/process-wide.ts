/** One value for the whole process. Next bundles middleware, pages and routes apart, each with its own modules. */
export function processWide<Value>(name: string, create: () => Value): Value {
  const registry = globalThis as Record<symbol, Value | undefined>
  return (registry[Symbol.for(`next-tincture.${name}`)] ??= create())
}
