type Sheet = HTMLStyleElement | HTMLLinkElement

/** The page's own brand is left out, for the draft takes its place. */
const SHEETS = ':is(link[rel~=stylesheet], style):not([data-tincture])'
const FRAME_CSS = 'html{overflow:hidden!important}body{margin:0!important;padding:0!important}'

/** Adds CSS in a way that needs no nonce. Returns what takes it away again. */
export function adoptCss(frame: Document, css: string): () => void {
  // A frame that has been removed has no window, and its successor is on its way.
  if (!frame.defaultView) return () => {}
  const sheet = new frame.defaultView.CSSStyleSheet()
  sheet.replaceSync(css)
  frame.adoptedStyleSheets = [...frame.adoptedStyleSheets, sheet]
  return () => void (frame.adoptedStyleSheets = frame.adoptedStyleSheets.filter((one) => one !== sheet))
}

/** CSS-in-JS libraries put their rules straight into an empty `<style>`. */
function textOf(original: Sheet): string {
  if (original instanceof HTMLLinkElement) return ''
  return original.textContent || Array.from(original.sheet?.cssRules ?? [], (rule) => rule.cssText).join('\n')
}

function copyAttributes(from: HTMLElement, to: HTMLElement): void {
  for (const { name, value } of from.attributes) if (name !== 'style') to.setAttribute(name, value)
  // A strict policy refuses the attribute, but not this.
  to.style.cssText = from.style.cssText
}

/** Gives a frame the page's stylesheets, now and as they change, and the classes that carry its fonts. */
export function mirrorPage(frame: Document): () => void {
  const copies = new Map<Sheet, Sheet>()

  function copySheets(): void {
    const originals = [...document.querySelectorAll<Sheet>(SHEETS)]
    for (const [original, copy] of copies) {
      if (originals.includes(original)) continue
      copy.remove()
      copies.delete(original)
    }
    let previous: Sheet | undefined
    for (const original of originals) {
      const copy = copies.get(original) ?? frame.importNode(original)
      const text = textOf(original)
      if (copy.textContent !== text) copy.textContent = text
      if (!copies.has(original)) {
        copy.nonce = original.nonce
        copies.set(original, copy)
        if (previous) previous.after(copy)
        else frame.head.prepend(copy)
      }
      previous = copy
    }
  }

  copyAttributes(document.documentElement, frame.documentElement)
  copyAttributes(document.body, frame.body)
  copySheets()
  const removeFrameCss = adoptCss(frame, FRAME_CSS)
  const observer = new MutationObserver(copySheets)
  // Rules that a script inserts are seen by no observer, but the components that need them are.
  for (const parent of [document.head, frame.body])
    observer.observe(parent, { childList: true, characterData: true, subtree: true })
  return () => {
    observer.disconnect()
    removeFrameCss()
    for (const copy of copies.values()) copy.remove()
  }
}
