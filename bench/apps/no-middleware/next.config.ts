import type { NextConfig } from 'next'
import { config } from '../shared/next.config'

// An experiment, not a supported set-up. A rewrite cannot know the revision, so the page is rendered again each second.
const bySubdomain = {
  source: '/',
  has: [{ type: 'host' as const, value: '(?<tenant>[a-z\\d-]+)\\.localhost' }],
  destination: '/~:tenant~00000000000000',
}

export default { ...config, rewrites: async () => ({ beforeFiles: [bySubdomain] }) } satisfies NextConfig
