import { CUSTOM_CSS_MARK, CUSTOM_CSS_MEDIA } from '../../../brand/custom-css/media'
import { tryOrUndefined } from '../../model/draft-storage'

let editors = 0

function switchCustomCss(): void {
  // The mark alone matches no device.
  const media = editors ? CUSTOM_CSS_MARK : CUSTOM_CSS_MEDIA
  for (const sheet of document.styleSheets) {
    // The rules of a sheet from another origin cannot be read.
    for (const rule of tryOrUndefined(() => sheet.cssRules) ?? []) {
      const isCustom = rule instanceof CSSMediaRule && rule.media.mediaText.includes(CUSTOM_CSS_MARK)
      if (isCustom && rule.media.mediaText !== media) rule.media.mediaText = media
    }
  }
}

/**
 * Switches the tenant's own CSS off for the whole page, since a rule for `body` could hide the editor as well as one
 * for its buttons. Returns what switches it on again.
 */
export function suspendCustomCss(): () => void {
  editors++
  switchCustomCss()
  // A refresh after a publish brings a new sheet.
  const observer = new MutationObserver(switchCustomCss)
  observer.observe(document.head, { childList: true, characterData: true, subtree: true })
  const listening = new AbortController()
  document.head.addEventListener('load', switchCustomCss, { capture: true, signal: listening.signal })
  return () => {
    observer.disconnect()
    listening.abort()
    editors--
    switchCustomCss()
  }
}
