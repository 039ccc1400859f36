// Relies on: Next putting metadata in `<head>` for the user agents on its list of bots that run no scripts. For any
// other, it streams the metadata into `<body>`, where a link preview does not look.
// https://github.com/vercel/next.js/blob/canary/packages/next/src/shared/lib/router/utils/html-bots.ts
// If that changes: `hasLatePreviewTags` finds them there, and the page is not shared.

/** A shared page is rendered once for browsers and link previews alike, so it is asked for as the latter. */
export const PREVIEW_USER_AGENT = 'next-tincture (like Twitterbot)'

export function hasLatePreviewTags(html: string): boolean {
  return /<meta (property="og|name="twitter):/.test(html.slice(html.indexOf('</head>')))
}
