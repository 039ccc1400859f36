import type { NextConfig } from 'next'
import { PHASE_PRODUCTION_BUILD } from 'next/constants'

export default function config(phase: string): NextConfig {
  return {
    // One build serves both `npm start` and .next/standalone. `next start` runs it as any other, but warns if it
    // sees this setting. Vercel packs a build in its own way.
    output: phase === PHASE_PRODUCTION_BUILD && !process.env.VERCEL ? 'standalone' : undefined,
    poweredByHeader: false,
    // Either of these would have `next dev` write an AGENTS.md.
    agentRules: false,
    experimental: { agentUpgrade: false },
    // `npm run typecheck` does this; leaving it out halves the first start.
    typescript: { ignoreBuildErrors: true },
    headers: async () => [
      { source: '/:path*', headers: [{ key: 'X-Content-Type-Options', value: 'nosniff' }] },
    ],
  }
}
