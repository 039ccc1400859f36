import { requireProgram } from './ensure-programs.mjs'

/** The path of a Chromium for the browser tests, fetched only if the machine has none. */
export function browserPath() {
  // Playwright's workers load the config again, and inherit this in place of searching.
  return (process.env.BROWSER_PATH = requireProgram('chromium'))
}
