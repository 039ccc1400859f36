const config = {
  agentRules: false,
  typescript: { ignoreBuildErrors: true },
  experimental: { proxyClientMaxBodySize: '16mb', serverActions: { bodySizeLimit: '16mb' } },
  redirects: async () => [
    {
      source: '/pages/members',
      missing: [{ type: 'cookie', key: 'session' }],
      destination: '/',
      permanent: false,
    },
  ],
}

export default config
