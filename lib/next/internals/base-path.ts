// Relies on: Next's bundler replacing this variable with `basePath`, in packages too. A layout cannot learn it otherwise.
// https://github.com/vercel/next.js/blob/canary/packages/next/src/build/define-env.ts
// If that changes: links to icons and to the choice endpoint give 404. No page gets another tenant's brand.
export const BASE_PATH = process.env.__NEXT_ROUTER_BASEPATH ?? ''
