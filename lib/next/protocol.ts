/**
 * The path and query that the middleware saw, which a layout cannot learn otherwise. It never names the tenant:
 * the server works that out again, so a client that forges this header gains nothing it could not simply ask for.
 */
export const URL_HEADER = 'x-tincture-url'

/** The middleware takes a visitor's choice here. Next routes no folder that starts with an underscore. */
export const CHOICE_PATH = '/_tincture/theme'

/** On a request to that path, it asks for the version of the tenant that a page's path and query have now. */
export const PAGE_HEADER = 'x-tincture-page'

/** That version, in the answer and in the request that the layout gets. It only ever makes a page reload. */
export const VERSION_HEADER = 'x-tincture-version'

/**
 * For every response that a CDN may keep and that reads the query. Netlify's Next runtime keys on none but Next's own
 * parameters unless it is told: https://docs.netlify.com/build/caching/caching-overview/#cache-key-variation
 */
export const VARIES_BY_QUERY = { 'netlify-vary': 'query' }
