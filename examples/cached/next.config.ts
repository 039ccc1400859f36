import type { NextConfig } from 'next'

// The example runs either way. An app picks one.
const cacheComponents = process.env.CACHE_COMPONENTS !== 'off'

const config: NextConfig = {
  cacheComponents,
  partialPrefetching: cacheComponents,
  distDir: cacheComponents ? '.next' : '.next-off',
  // Bounds `stale-while-revalidate`, which is otherwise a year.
  expireTime: 600,
  // Lets the server listen on 127.0.0.1. Without it, use `-H localhost`.
  skipProxyUrlNormalize: !cacheComponents,
  rewrites: async () => [{ source: '/drinks', destination: '/menu' }],
  agentRules: false,
  // Types are checked once, in the default build.
  typescript: { ignoreBuildErrors: !cacheComponents },
  experimental: {
    // Next never deletes a page from disk, so each publish would leave a copy of the tenant's site there.
    isrFlushToDisk: false,
    globalNotFound: true,
    agentUpgrade: false,
    ...(!cacheComponents && { useCache: true }),
  },
}

export default config
