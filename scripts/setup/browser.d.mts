/** The path of a Chromium for the browser tests, fetched only if the machine has none. */
export function browserPath(): string
