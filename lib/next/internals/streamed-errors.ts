// Relies on: how React marks a part of a page that failed once the status had gone out as 200.
// https://github.com/facebook/react/blob/main/packages/react-dom-bindings/src/server/ReactFizzConfigDOM.js
// https://github.com/vercel/next.js/blob/canary/packages/next/src/shared/lib/lazy-dynamic/bailout-to-csr.ts
// If that changes: a part that was left pending, and is settled in no way known here, counts as failed.

/**
 * An error's digest: in the HTML, in the script that replaces a fallback, or in the payload. `next/dynamic` leaves a
 * part to the browser in the same way, with an empty digest or a named one.
 */
const FAILED_PART = /(data-dgst="|\$RX\("[^"]*","|:E\{\\"digest\\":\\")(?!"|BAILOUT_TO_CLIENT_SIDE_RENDERING)/
const PENDING_PART = /<!--\$\?--><template id="([^"]+)"/g
/** Completes a part, completes it with stylesheets, or leaves it to the browser. */
const SETTLED_PART = /\$R[CRX]\("([^"]+)"/g

/** Whether a part of a whole page threw, redirected or was not found. */
export function hasFailedPart(html: string): boolean {
  const settled = new Set([...html.matchAll(SETTLED_PART)].map(([, id]) => id))
  return FAILED_PART.test(html) || [...html.matchAll(PENDING_PART)].some(([, id]) => !settled.has(id))
}
