import type { NextConfig } from 'next'

export const config: NextConfig = {
  agentRules: false,
  typescript: { ignoreBuildErrors: true },
  experimental: { isrFlushToDisk: false },
}
