// Relies on: `next start`, `next dev` and the standalone server putting their own address in this variable.
// https://github.com/vercel/next.js/blob/canary/packages/next/src/server/lib/start-server.ts
// If that changes: the server counts as a custom one, which has no such variable. Cached mode then serves a request
// with a query uncached, and logs why.

/** Where this server can reach itself. */
export function getServerUrl(): URL | undefined {
  const origin = process.env.__NEXT_PRIVATE_ORIGIN
  return origin ? new URL(origin) : undefined
}
