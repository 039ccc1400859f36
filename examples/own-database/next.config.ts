import type { NextConfig } from 'next'

const config: NextConfig = { agentRules: false }

export default config
