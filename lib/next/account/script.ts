/**
 * Has the middleware bring the cookies in line with the account: once the page is open, since a cache may have served
 * it (the router replaces the history entry as it starts), and after each link or Server Action, which may have signed someone in or out. Touching the attributes of <html>
 * makes the engine and the palette script read the cookies again. It is a script and not a component, since a component
 * would be in the bundle of every app.
 */
export const accountScript = `'use strict';{
  const { endpoint } = document.currentScript.dataset
  const { dataset } = document.documentElement
  let isAsking, isWanted
  async function ask() {
    isWanted = true
    if (isAsking) return
    isAsking = true
    while (isWanted) {
      isWanted = false
      await fetch(endpoint + '?account', { method: 'PUT' }).catch(() => {})
      for (const name of ['tenant', 'palettes']) if (name in dataset) dataset[name] += ''
    }
    isAsking = false
  }
  if (window.navigation) navigation.addEventListener('currententrychange', ask)
  else addEventListener('pageshow', ask)
}`.replace(/\n +/g, '\n')
