/** Runs a change with CSS transitions off. The sheet is constructed, so a CSP needs no nonce for it. */
export function withoutTransitions(change: () => void): void {
  // Older browsers and simulated DOMs cannot adopt a style sheet.
  if (!document.adoptedStyleSheets) return change()
  const sheet = new CSSStyleSheet()
  sheet.replaceSync('*,::before,::after{transition:none!important}')
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
  change()
  // Kept through the next frame, so that it also covers what React renders in answer to the change.
  requestAnimationFrame(() =>
    setTimeout(() => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)
    }),
  )
}

/** Cross-fades a change, except where motion is unwanted or View Transitions are missing. */
export function withViewTransition(change: () => void): void {
  const instant = (): void => withoutTransitions(change)
  if (
    document.hidden ||
    !document.startViewTransition ||
    matchMedia('(prefers-reduced-motion: reduce)').matches
  ) {
    return instant()
  }
  // A quick second switch skips the first transition, which rejects `ready`.
  document.startViewTransition(instant).ready.catch(() => {})
}

export const TRANSITIONS = { none: withoutTransitions, crossfade: withViewTransition }
export type TransitionEffect = keyof typeof TRANSITIONS
