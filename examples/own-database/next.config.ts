import type { NextConfig } from 'next'

// Without the root, Turbopack would take the repository around this example for a part of it.
const config: NextConfig = { agentRules: false, turbopack: { root: process.cwd() } }

export default config
