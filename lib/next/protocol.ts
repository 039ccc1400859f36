/**
 * The path and query that the middleware saw, which a layout cannot learn otherwise. It never names the tenant:
 * the server works that out again, so a client that forges this header gains nothing it could not simply ask for.
 */
export const URL_HEADER = 'x-tincture-url'

/** The middleware takes a visitor's choice here. Next routes no folder that starts with an underscore. */
export const CHOICE_PATH = '/_tincture/theme'
