/** The `type` of the framing page's message, and the event by which the script passes it on. */
export const THEME_MESSAGE = 'tincture:theme'

/** Keeps the theme that the framing page last asked for on `window`, since it may ask before React has started. */
export const embedScript = `{
  const fallback = document.currentScript.dataset.default
  addEventListener('message', ({ source, data }) => {
    if (source !== parent || data?.type !== '${THEME_MESSAGE}') return
    window.tinctureMessage = { theme: data.theme, fallback }
    dispatchEvent(new Event('${THEME_MESSAGE}'))
  })
}`.replace(/\n +/g, '\n')
